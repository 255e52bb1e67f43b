import type { Context } from 'hono';

const DEFAULT_SIZE: number = 30;
const MAX_SIZE: number = 100;

/** Answers with the page that `page` and `per_page` ask for, and links to its neighbours. */
export function answerPage<T>(
  context: Context,
  items: readonly T[],
  present: (item: T) => object,
): Response {
  const size = Math.min(positive(context.req.query('per_page')) ?? DEFAULT_SIZE, MAX_SIZE);
  const page = positive(context.req.query('page')) ?? 1;
  const last = Math.ceil(items.length / size);

  const url = new URL(context.req.url);
  const link = (relation: string, target: number): string => {
    url.searchParams.set('page', String(target));
    return `<${url.href}>; rel="${relation}"`;
  };
  const links = [
    ...(page < last ? [link('next', page + 1), link('last', last)] : []),
    ...(page > 1 ? [link('first', 1), link('prev', page - 1)] : []),
  ];
  if (links.length > 0) context.header('link', links.join(', '));
  return context.json(items.slice((page - 1) * size, page * size).map(present));
}

function positive(text: string | undefined): number | undefined {
  const value = Number(text);
  return Number.isSafeInteger(value) && value > 0 ? value : undefined;
}
