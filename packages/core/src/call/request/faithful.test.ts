import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { Client, jsonPart, part } from '@ethel/core';
import { json, serve } from '@ethel/test-support';
import type { Received } from '@ethel/test-support';
import { describe, expect, it, vi } from 'vitest';
import { describeTransports } from '../../transport/fixtures/transports.js';

const file = new File(['png'], 'a.png', { type: 'image/png' });

/** Each part's headers after its name, and its content. */
function partsIn({ body, headers }: Received) {
  const boundary = /boundary=(.*)/.exec(headers['content-type']!)![1]!;
  const parts = body.split(`--${boundary}`).slice(1, -1);
  return parts.map((text) => text.replace(/^[^]*?name=|\r\n$/g, '').replace(/(\r\n)+/g, ' | '));
}

async function sent(input, options = {}) {
  const { url, requests } = await serve();
  await new Client({ baseUrl: url, ...options }).at('x').post(input);
  return requests[0]!;
}

describe('multipart', () => {
  const PNG = 'filename="a.png" | Content-Type: image/png | png';

  it('spreads a value that holds a file over parts, and leaves others as JSON', async () => {
    const user = {
      name: 'A',
      avatar: file,
      tags: ['x', 2],
      at: new Date(0),
      home: { city: 'B' },
      no: null,
    };
    const multipart = {
      user,
      plain: { a: 1 },
      pages: [{ n: 1 }, { scan: [file] }],
      files: [file, file],
      none: [],
    };
    expect(partsIn(await sent({ multipart }))).toEqual([
      '"user[name]" | A',
      `"user[avatar]"; ${PNG}`,
      '"user[tags][]" | x',
      '"user[tags][]" | 2',
      '"user[at]" | 1970-01-01T00:00:00.000Z',
      '"user[home][city]" | B',
      '"plain" | Content-Type: application/json | {"a":1}',
      '"pages[0][n]" | 1',
      `"pages[1][scan][]"; ${PNG}`,
      `"files"; ${PNG}`,
      `"files"; ${PNG}`,
    ]);
  });

  it('takes a list as one JSON part, and a type and file name for any part', async () => {
    const multipart = {
      tags: jsonPart([1, 'a']),
      meta: { note: jsonPart('x', 'application/vnd.note+json') },
      absent: jsonPart(undefined),
      xml: part('<a/>', { type: 'application/xml' }),
      csv: part(Buffer.from('a,b'), { type: 'text/csv', filename: 'a"\n.csv' }),
      image: part(file),
    };
    expect(partsIn(await sent({ multipart }))).toEqual([
      '"tags" | Content-Type: application/json | [1,"a"]',
      '"meta[note]" | Content-Type: application/vnd.note+json | "x"',
      '"xml" | Content-Type: application/xml | <a/>',
      '"csv"; filename="a%22%0A.csv" | Content-Type: text/csv | a,b',
      `"image"; ${PNG}`,
    ]);
  });

  it("keeps the parameters of a call's multipart type, but not its boundary", async () => {
    const headers = { 'content-type': 'multipart/related; boundary="a;b"; type="text/xml"' };
    expect((await sent({ multipart: { a: 1 }, headers })).headers['content-type']).toMatch(
      /^multipart\/related; type="text\/xml"; boundary=ethel-\d+$/,
    );
  });

  it.each([
    [() => part('a', { type: 'text/plain\r\nx: y' }), 'must be a content type'],
    [() => part('a', { name: 'a' } as never), 'type and filename, not "name"'],
    [() => sent({ multipart: { a: part([1] as never) } }), 'is a part() of a list'],
    [() => sent({ multipart: { a: { b: Readable.from([]) } } }), '"a[b]" is a stream'],
  ])('refuses a wrong part (%#)', async (make, message) => {
    await expect((async () => make())()).rejects.toThrow(message);
  });
});

describeTransports((client) => {
  const path = import.meta.filename;

  it('sends a file stream as a part, once', async () => {
    const { url, requests } = await serve();
    const multipart = { image: file, source: part(createReadStream(path)), n: 1 };
    await client(url).at('x').post({ multipart });
    const { bytes, headers } = requests[0]!;
    const form = await new Response(bytes, {
      headers: { 'content-type': headers['content-type']! },
    }).formData();
    expect([...form]).toMatchObject([
      ['image', { size: 3 }],
      ['source', { name: 'faithful.test.ts' }],
      ['n', '1'],
    ]);
    expect(await (form.get('source') as File).text()).toBe(await readFile(path, 'utf8'));
    await expect(client(url).at('x').post({ multipart })).rejects.toThrow('was read before');
    expect(requests).toHaveLength(1);
  });

  it('sends a part again if a function makes its stream', async () => {
    const { url, requests } = await serve((_request, response) =>
      json(response, {}, requests.length === 1 ? 503 : 200),
    );
    const multipart = { log: part(() => Readable.from(['a', 'b']), { filename: 'log' }) };
    await client(url, { retry: { delay: 0 } })
      .at('x')
      .put({ multipart });
    expect(requests.map(partsIn)).toEqual(
      Array(2).fill(['"log"; filename="log" | Content-Type: application/octet-stream | ab']),
    );
  });

  it("fails with a part's own error, and closes the other parts", async () => {
    const { url, requests } = await serve();
    const later = createReadStream(path);
    const multipart = { a: part(createReadStream(`${path}.missing`)), b: part(later) };
    await expect(client(url).at('x').post({ multipart })).rejects.toMatchObject({ code: 'ENOENT' });
    await vi.waitFor(() => expect(later.destroyed).toBe(true), 20_000);
    expect(requests).toEqual([]);
  });
});

describe('null in a form', () => {
  const form = { a: null, meta: { k: null, v: 1 }, tags: [], gone: undefined };

  it('is left out by default', async () => {
    expect((await sent({ form })).body).toBe('meta%5Bv%5D=1');
  });

  it("is empty text with formNulls: 'empty', which a client's hook may set", async () => {
    const configure = (http) => (http.formNulls = 'empty');
    expect(await sent({ form, query: { q: null } }, { configure })).toMatchObject({
      url: '/x',
      body: 'a=&meta%5Bk%5D=&meta%5Bv%5D=1&tags=',
    });
    const multipart = { a: null, tags: [] };
    expect(partsIn(await sent({ multipart, formNulls: 'empty' }))).toEqual(['"a" | ', '"tags" | ']);
    await expect(sent({ form, formNulls: true })).rejects.toThrow('omit or empty');
  });
});

describe('a value that would not arrive as it is', () => {
  const lost = {
    NaN: Number.NaN,
    Infinity,
    'an invalid Date': new Date(Number.NaN),
    'a function': () => 1,
    'a symbol': Symbol(),
    'a Promise': Promise.resolve(1),
    'a RegExp': /a/,
    'an Error': Object.assign(new Error('a'), { code: 1 }),
    'a WeakMap': new WeakMap(),
    'a Node stream': Readable.from([]),
    'a web stream': new ReadableStream(),
  };
  const files = {
    'a Blob': file,
    bytes: new Uint8Array(1),
    'an ArrayBuffer': new ArrayBuffer(1),
    'a part': part('a'),
  };
  const collections = { 'a Map': new Map([['a', 1]]), 'a Set': new Set([1]) };
  const halves = { 'half of a surrogate pair': '\ud83d' };

  it.each([
    ['json', (a) => ({ json: { a } }), { ...files, ...collections }],
    ['form', (a) => ({ form: { a } }), { ...files, ...halves }],
    ['query', (a) => ({ query: { a } }), { ...files, ...halves }],
    ['multipart', (a) => ({ multipart: { a } }), collections],
    [
      'multipart beside a file',
      (a) => ({ multipart: { b: { a, file } } }),
      { ...collections, ...halves },
    ],
    ['a JSON part', (a) => ({ multipart: { a: jsonPart(a) } }), { ...files, ...collections }],
  ])('is refused at any depth of %s, and nothing is sent', async (_, inputOf, more) => {
    const transport = vi.fn();
    const x = new Client({ baseUrl: 'http://127.0.0.1', transport }).at('x');
    for (const [name, value] of Object.entries({ ...lost, ...more })) {
      for (const nested of [
        value,
        [value],
        { b: [1, { c: value }] },
        { toJSON: () => ({ value }) },
      ])
        await expect(x.post(inputOf(nested)), name).rejects.toMatchObject({ name: 'RequestError' });
    }
    expect(transport).not.toHaveBeenCalled();
  });

  it.each([
    [{ json: { a: [{ b: new Map() }] } }, '"a.0.b" is of type Map'],
    [{ form: Promise.resolve({ a: 1 }) }, 'form is of type Promise'],
    [{ multipart: file }, 'multipart is of type File'],
    [{ body: '\ud83d' }, 'the body holds half of a surrogate pair'],
  ])('is named in the error (%#)', async (input, message) => {
    await expect(sent(input)).rejects.toThrow(message);
  });

  it('is not what JSON writes well', async () => {
    class Note {
      text = '😀';
      save = () => {};
    }
    const value = [
      new Note(),
      new URL('http://a/'),
      Object.create(null),
      Object(1),
      { constructor: 1, a: undefined },
    ];
    expect((await sent({ json: value })).body).toBe(
      '[{"text":"😀"},"http://a/",{},1,{"constructor":1}]',
    );
  });
});
