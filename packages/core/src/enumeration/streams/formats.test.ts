import { DecodeError } from '@ethel/core';
import { describe, expect, it } from 'vitest';
import { untilFailure } from '../paging/fixtures/collection.js';
import { EVENTS, LINES, serveStream, splitsOf, streamOf } from './fixtures/streams.js';

describe('server-sent events', () => {
  const lines = [
    '\uFEFFdata: é😀',
    '',
    ': comment',
    'event: no data',
    '',
    'retry: 10',
    'unknown: x',
    '',
    'event: add',
    'id: 7',
    'data:a',
    ': between',
    'data:  b',
    '',
    'data',
    '',
    'data: last',
    '',
    '',
  ];
  const events = [
    { event: 'message', id: undefined, data: 'é😀' },
    { event: 'add', id: '7', data: 'a\n b' },
    { event: 'message', id: '7', data: '' },
    { event: 'message', id: '7', data: 'last' },
  ];

  it.each(['\n', '\r\n', '\r'])('are the same when split at any byte, with %j', async (ending) => {
    const text = lines.join(ending);
    for (const chunks of splitsOf(text))
      expect(await streamOf(EVENTS, chunks).toArray()).toEqual(events);

    const { stream } = await serveStream('Text/Event-Stream; charset=utf-8', async (response) => {
      for (const byte of splitsOf(text).at(-1)!)
        await new Promise((done) => response.write(byte, done));
      response.end();
    });
    expect(await stream.toArray()).toEqual(events);
  });
});

describe('NDJSON', () => {
  it('is the same when split at any byte', async () => {
    for (const chunks of splitsOf('\uFEFF{"a":"é😀\\n"}\r\n\r\nnull\n \n9007199254740993')) {
      expect(await streamOf(LINES, chunks).toArray()).toEqual([
        { a: 'é😀\n' },
        null,
        9007199254740993n,
      ]);
    }
  });

  it.each(['application/jsonl', 'application/json', 'text/plain'])(
    'is read from %s too',
    async (type) => {
      const { stream } = await serveStream(type, (response) => response.end('1\n2\n'));
      expect(await stream.toArray()).toEqual([1, 2]);
    },
  );

  it('gives the values before a bad line, then names that line', async () => {
    const { stream } = await serveStream(LINES, (response) => response.end('1\n\n2\n{"a":\n3\n'));
    const { items, error } = await untilFailure(stream);
    expect(items).toEqual([1, 2]);
    expect(error).toBeInstanceOf(DecodeError);
    expect(error.message).toMatch(/line 4 of the stream is not JSON: \{"a": \(GET .*\/feed\)/);
  });
});

it('refuses another content type', async () => {
  const { stream } = await serveStream('text/html', (response) => response.end('<h1>Sign in</h1>'));
  await expect(stream.toArray()).rejects.toThrow('text/html is neither an event stream nor NDJSON');
});

describe('maxResponseBytes', () => {
  const options = { maxResponseBytes: 1000 };

  it.each([
    ['a line', LINES, '1\n', 'x'.repeat(1001), /line 2 of the stream is longer than 1000/],
    [
      "an event's line",
      EVENTS,
      'data: 1\n\n',
      'x'.repeat(1001),
      /an event of the stream is longer than 1000/,
    ],
    [
      'an event of many lines',
      EVENTS,
      'data: 1\n\n',
      'data: x\n'.repeat(600),
      /an event of the stream/,
    ],
  ])('bounds %s that never ends', async (_, type, good, endless, message) => {
    const { stream } = await serveStream(
      type,
      (response) => response.write(good + endless),
      options,
    );
    const { items, error } = await untilFailure(stream);
    expect(items).toHaveLength(1);
    expect(error).toMatchObject({ code: 'ETHEL_DECODE', message: expect.stringMatching(message) });
  });

  it.each([
    [LINES, '1\n'],
    [EVENTS, ': still here\n\ndata: 1\n\n'],
  ])('does not bound the whole of %s', async (type, item) => {
    const { stream } = await serveStream(
      type,
      (response) => response.end(item.repeat(50_000)),
      options,
    );
    expect(await stream.count()).toBe(50_000);
  });
});
