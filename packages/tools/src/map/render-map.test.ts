import { stripVTControlCharacters } from 'node:util';
import { describe, expect, it } from 'vitest';
import { modelOf, shop, shopSpec, sized, sketch } from '../html/fixtures/models.js';
import { mermaidExcess } from '../html/mermaid-limits.js';
import { renderList } from '../list/render-list.js';
import { clientOf, sdkOf } from '../load/fixtures/project.js';
import { buildMap } from './build-map.js';
import { renderMap } from './render-map.js';
import { coverageLine } from './summary.js';

describe('the tree format', () => {
  it('shows kinds, methods and their code without colour', () => {
    expect(`\n${renderMap(buildMap(shop))}`).toBe(`
· https://shop.example
├─· /admin
│ └─◇ /reports  class  Reports
└─○ /orders     POST   Orders.create
  └─○ /{id}     GET    Orders.withId
    │           DELETE Orders.cancel
    └─● /items  GET    Items (enumerates)

● enumerating 1   ○ executing 2   ◇ endpoint-only 1   · unimplemented 2
4 operations on 3 paths
`);
  });

  it('shows counts and flags from a description', () => {
    expect(`\n${renderMap(buildMap(shop, shopSpec))}`).toBe(`
· https://shop.example 3/5
├─· /admin
│ └─◇ /reports      class  Reports
├─· /coupons 0/1
│ └─· /{code} 0/1   PUT    (missing) (deprecated)
└─○ /orders 3/4     GET    (missing)
  │                 POST   Orders.create
  └─○ /{id} 2/2     GET    Orders.withId (deprecated)
    │               DELETE Orders.cancel (not in spec)
    └─● /items 1/1  GET    Items (enumerates)

● enumerating 1   ○ executing 2   ◇ endpoint-only 1   · unimplemented 4
(missing) 2   (not in spec) 1   (deprecated) 2
3 of 5 operations implemented (60%)
`);
  });

  it('says the same in colour', () => {
    const tree = buildMap(shop, shopSpec);
    const coloured = renderMap(tree, 'tree', { color: true });
    expect(coloured).toContain('\u001b[90mPUT');
    expect(stripVTControlCharacters(coloured)).toBe(renderMap(tree));
  });

  it('spells out control characters', () => {
    const text = renderMap(buildMap(modelOf([sketch('A\u001b[2J', { path: '/a\nb' })])));
    expect(text).toContain('/a\\nb  class  A\\u001b[2J');
  });

  it('never rounds coverage up to 100%', () => {
    const line = coverageLine({ total: 10_000, implemented: 9999, missing: [], unknown: [] });
    expect(line).toBe('9,999 of 10,000 operations implemented (99.9%)');
  });
});

describe('the json format', () => {
  it('has the documented fields and no others', () => {
    const model = modelOf([sketch('Tags', { path: '/tags', operations: { all: '*GET /tags' } })]);
    expect(JSON.parse(renderMap(buildMap(model), 'json'))).toStrictEqual({
      segment: 'https://shop.example',
      path: '/',
      kind: 'unimplemented',
      endpoints: [],
      operations: [],
      children: [
        {
          segment: 'tags',
          path: '/tags',
          kind: 'enumerating',
          endpoints: ['Tags'],
          operations: [{ method: 'GET', name: 'Tags.all', enumerating: true }],
          children: [],
        },
      ],
    });
  });

  it("adds the root's coverage, and each path's count and flags", () => {
    const tree = buildMap(shop, shopSpec);
    const root = JSON.parse(renderMap(tree, 'json'));
    const orders = root.children[2];
    expect(root.coverage).toEqual(tree.coverage);
    expect(orders.coverage).toBeUndefined();
    expect(orders.operations).toEqual([
      { method: 'POST', name: 'Orders.create', enumerating: false },
    ]);
    expect([orders.spec, orders.children[0].spec]).toEqual([
      { total: 4, implemented: 3, missing: ['GET'], unknown: [], deprecated: [] },
      { total: 2, implemented: 2, missing: [], unknown: ['DELETE'], deprecated: ['GET'] },
    ]);
  });
});

it("knows when a flowchart has more edges than Mermaid's default", () => {
  const flat = (paths: number) =>
    renderMap(
      buildMap(
        modelOf(Array.from({ length: paths }, (_, at) => sketch(`C${at}`, { path: `/${at}` }))),
      ),
      'mermaid',
    );
  expect(mermaidExcess(flat(500))).toBeUndefined();
  expect(mermaidExcess(flat(501))).toBe("501 edges, and Mermaid's default limit is 500 edges");
  expect(mermaidExcess(renderMap(buildMap(sized(1000)), 'mermaid'))).toContain('50,000 characters');
});

it('names the formats when given another', () => {
  expect(() => renderMap(buildMap(shop), 'png' as never)).toThrow(
    'tree, json, mermaid, svg or html',
  );
});

it('tells apart the operations of an RPC API, which share a path', async () => {
  const { model } = await sdkOf(`
@endpoint('/rest') class Photos extends Endpoint {
  @get({ meta: { procedure: 'photos.info' } }) info() {}
  @post({ meta: { procedure: 'photos.tag', write: true } }) tag() {}
}
@endpoint('/rest') class People extends Endpoint { @get('?method=people.find') find() {} }
@endpoint('/ping') class Ping extends Endpoint { @get({ meta: { scope: 'none' } }) send() {} }
${clientOf('Photos', 'People', 'Ping')}`);
  expect(renderMap(buildMap(model))).toContain(`
├─○ /ping  GET    Ping.send
└─○ /rest  GET    Photos.info photos.info
           POST   Photos.tag procedure="photos.tag" write=true
           GET    People.find ?method=people.find
`);
  expect(renderMap(buildMap(model), 'svg')).toContain('>GET ×2<');
  expect(renderList(model)).toMatch(/GET +\/rest photos\.info +info\(\)/);
});
