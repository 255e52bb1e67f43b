import type { Context } from 'hono';
import { z } from 'zod';
import { ApiError, validationFailed } from '../errors.js';

const isoTime: z.ZodType<string> = z.union([z.iso.datetime({ offset: true }), z.iso.date()]);

/** The request's JSON body. A wrong body is answered with 400 or 422. */
export async function readBody<T>(
  context: Context,
  resource: string,
  schema: z.ZodType<T>,
): Promise<T> {
  const body = await context.req.json<unknown>().catch(() => {
    throw new ApiError(400, 'Problems parsing JSON');
  });
  if (typeof body !== 'object' || body === null || Array.isArray(body)) {
    throw new ApiError(400, 'Body should be a JSON object');
  }
  const result = schema.safeParse(body, { reportInput: true });
  if (result.success) return result.data;
  throw validationFailed(
    ...result.error.issues.map(({ path, input }) => ({
      resource,
      field: path.join('.'),
      code: input === undefined || input === '' ? ('missing_field' as const) : ('invalid' as const),
    })),
  );
}

/** The time in the `since` parameter; without one, a time before all others. */
export function readSince(context: Context): number {
  const since = context.req.query('since');
  if (since === undefined) return -Infinity;
  if (isoTime.safeParse(since).success) return Date.parse(since);
  throw validationFailed({ resource: 'Gist', field: 'since', code: 'invalid' });
}
