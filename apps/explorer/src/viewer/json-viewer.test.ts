import { expect, test } from 'vitest';
import { plainText } from '../text/line.js';
import { JsonViewer } from './json-viewer.js';

const shown = (viewer: JsonViewer, height = 50) =>
  viewer.lines(80, height, false).map((line) => plainText(line).replace(/[▾▸] /, '  ').slice(2));

test.each([
  [{ a: [1, { b: null }, []], 'c d': {}, e: 'x"\n' }],
  [[]],
  [[[true]]],
  [0],
  [['👩‍👩‍👧'.repeat(30)]],
])('prints %j as JSON.stringify does', (value) =>
  expect(shown(new JsonViewer(value)).join('\n')).toBe(JSON.stringify(value, null, 2)),
);

test('shows what JSON lacks: big integers, dates, bytes, maps and cycles', () => {
  const value: Record<string, unknown> = {
    n: 2n ** 64n,
    at: new Date(0),
    bytes: new Uint8Array(2),
    map: new Map([['k', 1]]),
  };
  value.self = value;
  expect(shown(new JsonViewer(value)).join('').replaceAll(/ +/g, ' ')).toBe(
    '{ "n": 18446744073709551616, "at": "1970-01-01T00:00:00.000Z", "bytes": <2 bytes>, "map": { "k": 1 }, "self": "[circular]"}',
  );
});

test('moves over folds in both directions', () => {
  const viewer = new JsonViewer([{ id: 1, tags: [1, 2] }, { id: 2 }]);
  viewer.foldAll(true);
  expect(shown(viewer)).toEqual(['[', '  { id: 1, tags: … },', '  { id: 2 }', ']']);
  viewer.move(Infinity);
  viewer.move(-2);
  viewer.unfold();
  viewer.move(2);
  expect([viewer.path, shown(viewer)[3]]).toEqual(['[0].tags', '    "tags": [ 2 items ]']);
});

test('a search opens the folds around each match, and goes round', async () => {
  const viewer = new JsonViewer([{ a: { b: 'Lamp (red)' } }, { 'lamp (': 1 }]);
  viewer.foldAll(true);
  await viewer.search('LAMP (');
  expect(viewer.position).toBe('[0].a.b · match 1 of 2');
  expect(shown(viewer)).toContain('      "b": "Lamp (red)"');
  viewer.nextMatch(-1);
  expect(viewer.position).toBe('[1]["lamp ("] · match 2 of 2');
  await viewer.search('chair');
  expect(viewer.position).toContain('no match');
});

test('a search of a large value continues in the background, until another replaces it', async () => {
  const viewer = new JsonViewer(Array.from({ length: 100_000 }, (_, index) => `item ${index}`));
  const first = viewer.search('item 99999');
  expect(viewer.position).toBe('searching…');
  await Promise.all([viewer.search('item 77777'), first]);
  expect(viewer.position).toBe('[77777] · match 1 of 1');
});

test('draws only the rows in view of a long or deep value', () => {
  const long = new JsonViewer(Array.from({ length: 100_000 }, (_, index) => index));
  long.move(Infinity);
  expect(shown(long, 3)).toEqual(['  99998,', '  99999', ']']);
  expect(
    shown(new JsonViewer(JSON.parse('['.repeat(20_000) + ']'.repeat(20_000))), 3),
  ).toHaveLength(3);
});
