import { json, serve } from '@ethel/test-support';
import { expect, test } from 'vitest';
import {
  answers,
  content,
  description,
  generate,
  inQuery,
  list,
  object,
  ref,
  text,
} from '../../openapi/fixtures/descriptions.js';
import { clientOf, projectWith, typeCheck } from '../../openapi/fixtures/projects.js';

const SSE = 'text/event-stream';
const flag = { type: 'boolean' };
const delta = object({ delta: text }, { required: ['delta'] });
const offers = (media: object) => ({ responses: { 200: { content: media } } });
const event = object({
  event: text,
  data: { ...text, contentMediaType: 'application/json', contentSchema: delta },
});

const service = description(
  {
    '/replies': {
      post: {
        requestBody: content(
          object({ stream: { ...flag, description: 'Ends with `data: [DONE]`.' } }),
        ),
        ...offers({ 'application/json': { schema: object({ text }) }, [SSE]: { schema: delta } }),
      },
    },
    '/feed': { get: offers({ [SSE]: { itemSchema: event } }) },
    '/lines': { get: offers({ 'application/jsonl': { itemSchema: delta } }) },
    '/pods': {
      get: {
        parameters: [inQuery('watch', flag), inQuery('cursor', text)],
        ...offers(
          Object.fromEntries(
            ['application/json;stream=watch', 'application/json', 'application/yaml'].map(
              (type) => [type, { schema: object({ items: list(text), next_cursor: text }) }],
            ),
          ),
        ),
      },
    },
    '/report': {
      get: offers({
        'text/csv': { schema: text },
        'application/json': { schema: delta },
        'application/pdf': {},
      }),
    },
    '/download': { get: { responses: { 302: {}, default: content(ref('Problem')) } } },
    '/shape': { get: answers(ref('Shape')) },
    '/pet': { get: answers(ref('Pet')) },
    '/cars': { post: { requestBody: content(ref('Car')), ...answers(ref('Car')) } },
  },
  {
    openapi: '3.2.0',
    components: {
      schemas: {
        Problem: object({ code: text }),
        Shape: {
          oneOf: [ref('Circle'), ref('Square')],
          discriminator: {
            propertyName: 'kind',
            mapping: { round: '#/components/schemas/Circle' },
          },
        },
        Circle: object({ kind: text, radius: text }),
        Square: object({ kind: text, side: text }),
        Pet: object(
          { kind: text, friend: ref('Pet') },
          { discriminator: { propertyName: 'kind' } },
        ),
        Cat: { allOf: [ref('Pet'), object({ lives: text })], 'x-ms-discriminator-value': 'cat' },
        Base: object({ id: { ...text, readOnly: true }, name: text }),
        Car: { allOf: [ref('Base'), { required: ['id', 'name'] }] },
      },
    },
  },
);

test('each kind of answer has its own type, and unions narrow', async () => {
  const usage = `
import Shop from './sdk/index.js';
const shop = new Shop();
const is = <T>(value: T) => value;
is<string | undefined>((await shop.replies.create({})).text);
// @ts-expect-error The stream has a method of its own.
await shop.replies.create({ stream: true });
is<{ delta: string }[]>(await shop.replies.createStream({}).toArray());
is<{ delta: string }[]>(await shop.feed.get().toArray());
is<{ delta: string }[]>(await shop.lines.get().toArray());
is<string>(await shop.report.getAsCsv());
is<Uint8Array>(await shop.report.getAsPdf());
// @ts-expect-error Beside a redirect, the default response is the error.
(await shop.download.get()).code;
const shape = await shop.shape.get();
is(shape.kind === 'round' ? shape.radius : shape.side);
is<'round' | 'Square'>(shape.kind);
const { friend } = await shop.pet.get();
if (friend?.kind === 'cat') is(friend.lives);
is<{ id: string; name: string }>(await shop.cars.create({ name: 'x' }));
// @ts-expect-error The name is required.
await shop.cars.create({});
`;
  const sdk = await generate(service);
  expect(await typeCheck(await projectWith({ sdk }, { 'usage.ts': usage }))).toBe('');
});

test('each kind of answer is asked for and read as what it is', async () => {
  const { url, requests } = await serve(({ url, body, headers: { accept = '' } }, response) => {
    const send = (type: string, data: string) => response.setHeader('content-type', type).end(data);
    const piece = '{"delta":"a"}';
    if (body.includes('"stream":true')) return send(SSE, `data: ${piece}\n\ndata: [DONE]\n\n`);
    if (accept === SSE) return send(SSE, `event: more\ndata: ${piece}\n\n`);
    if (url.includes('watch=true')) return send('application/json', `${piece}\n${piece}\n`);
    if (accept === 'application/json') return json(response, { text: 'all', items: ['x'] });
    return send(accept, accept.includes('jsonl') ? `${piece}\n` : 'a,b');
  });
  const client = await clientOf(await generate(service), { baseUrl: url });
  const pieces = [{ delta: 'a' }];
  expect(await client.replies.create({})).toMatchObject({ text: 'all' });
  expect(await client.replies.createStream({}).toArray()).toEqual(pieces);
  await expect(client.replies.create({ stream: true })).rejects.toThrow('not JSON');
  expect(await client.feed.get().toArray()).toEqual(pieces);
  expect(await client.lines.get().toArray()).toEqual(pieces);
  expect(await client.pods.list().toArray()).toEqual(['x']);
  expect(await client.pods.listStream().toArray()).toEqual([...pieces, ...pieces]);
  expect(client.pods.listAsYaml).toBeUndefined();
  expect(await client.report.getAsCsv()).toBe('a,b');
  expect(await client.report.getAsPdf()).toEqual(new TextEncoder().encode('a,b'));
  expect(requests.at(-1)?.headers.accept).toBe('application/pdf');
});
