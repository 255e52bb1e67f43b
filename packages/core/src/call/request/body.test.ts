import { Readable } from 'node:stream';
import { expect, it } from 'vitest';
import { serveLines } from '../../sdk/client/fixtures/connect.js';
import { describeTransports } from '../../transport/fixtures/transports.js';

const FORM = 'application/x-www-form-urlencoded';
const BYTES = 'application/octet-stream';
const bytes = new TextEncoder().encode('abcd');

describeTransports((client) => {
  async function sent(input, type?: string) {
    const { url, requests } = await serveLines();
    await client(url, { headers: { 'content-type': type } })
      .at('x')
      .post(input);
    return { ...requests[0]!, type: requests[0]!.headers['content-type'] };
  }

  async function partsOf(input, clientType?: string) {
    const { bytes, type } = await sent(input, clientType);
    return [...(await new Response(bytes, { headers: { 'content-type': type! } }).formData())];
  }

  it.each([
    [
      'JSON',
      { json: { a: 'é', b: 2n ** 60n } },
      'application/json',
      '{"a":"é","b":1152921504606846976}',
    ],
    ['a JSON null', { json: null }, 'application/json', 'null'],
    ['a form', { form: { a: 'b c', d: [1, 2], e: undefined } }, FORM, 'a=b%20c&d=1&d=2'],
    ['URLSearchParams', { form: new URLSearchParams('a=1&a=2') }, FORM, 'a=1&a=2'],
    ['text', { body: 'é' }, 'text/plain; charset=utf-8', 'é'],
    ['part of a buffer', { body: new DataView(bytes.buffer, 1, 2) }, BYTES, 'bc'],
    ['an ArrayBuffer', { body: bytes.buffer }, BYTES, 'abcd'],
    ['a Blob', { body: new Blob(['a,b'], { type: 'text/csv' }) }, 'text/csv', 'a,b'],
    ['a Node stream', (http) => (http.body = Readable.from(['a', bytes])), BYTES, 'aabcd'],
    ['a web stream', (http) => (http.body = new Blob([bytes]).stream()), BYTES, 'abcd'],
    ['what a function makes', { body: async () => bytes }, BYTES, 'abcd'],
    ['nothing', {}, undefined, ''],
  ])('sends %s', async (_, input, type, body) => {
    expect(await sent(input)).toMatchObject({ type, body });
  });

  it("keeps a call's content type, and the client's only where it fits", async () => {
    const api = 'application/vnd.api+json';
    expect((await sent({ json: 1 }, api)).type).toBe(api);
    expect((await sent({ form: {} }, api)).type).toBe(FORM);
    expect((await sent({ json: 1 }, FORM)).type).toBe('application/json');
    expect((await sent({ json: 1, headers: { 'Content-Type': 'text/x' } }, api)).type).toBe(
      'text/x',
    );
  });

  it('sends multipart with its boundary, whatever type the client has', async () => {
    const file = new File([new Uint8Array([0, 255, 13, 10])], 'a "b".png', { type: 'image/png' });
    const multipart = { 'x"\r\n': 'é', tag: [1, null, 2], about: { a: 1 }, file, bytes };
    const parts = await partsOf({ multipart }, 'application/json');
    expect(parts).toMatchObject([
      ['x"\r\n', 'é'],
      ['tag', '1'],
      ['tag', '2'],
      ['about', '{"a":1}'],
      ['file', { name: file.name, type: 'image/png' }],
      ['bytes', { name: 'blob', type: BYTES, size: 4 }],
    ]);
    expect(await (parts[4]![1] as File).arrayBuffer()).toEqual(await file.arrayBuffer());
  });

  it('keeps the order of FormData', async () => {
    const multipart = new FormData();
    for (const name of ['a', 'b', 'a']) multipart.append(name, name);
    expect(await partsOf({ multipart })).toEqual([...multipart]);
  });

  const circle: unknown[] = [];
  circle.push(circle);

  it.each([
    [{ json: 1, form: {} }, 'only one of json, form, multipart and body'],
    [{ body: { a: 1 } }, 'the body is an object'],
    [{ json: circle }, 'cannot be written as JSON'],
    [{ json: () => 1 }, 'cannot be written as JSON'],
    [{ json: new FormData() }, 'cannot be written as JSON'],
    [{ json: Promise.resolve(1) }, 'cannot be written as JSON'],
    [{ form: 'a=1' }, 'form must be an object'],
    [{ multipart: { file: Readable.from([]) } }, 'multipart field "file" is a stream'],
    [
      { multipart: { file: Promise.resolve(new Blob([])) } },
      'field "file" cannot be written as JSON',
    ],
    [{ multipart: { list: { circle } } }, 'cannot be written as JSON'],
  ])('refuses a wrong body: %#', async (input, message) => {
    await expect(sent(input)).rejects.toMatchObject({
      name: 'RequestError',
      message: expect.stringContaining(message),
    });
  });
});
