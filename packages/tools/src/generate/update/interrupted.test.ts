import { expect, test, vi } from 'vitest';
import { answers, description, object, ref, text } from '../../openapi/fixtures/descriptions.js';
import { Workbench } from './fixtures/workbench.js';

const disk = vi.hoisted(() => ({ stepsLeft: Infinity }));

// From the chosen step on nothing reaches the disk, as when the process is killed there.
vi.mock('node:fs/promises', async (original) => {
  const real = await original<any>();
  const mortal =
    (name: string) =>
    (...values: unknown[]) =>
      disk.stepsLeft-- > 0 ? real[name](...values) : Promise.reject(new Error('killed'));
  return { ...real, rename: mortal('rename'), rm: mortal('rm') };
});

const version = (gone: string, name: string) =>
  description(
    {
      '/orders': { get: answers(ref(name)), post: {} },
      [`/orders/{id}/${gone}`]: { get: answers(object({ text })), post: {} },
      [`/${gone}`]: { get: answers(ref(name)) },
    },
    { components: { schemas: { [name]: object({ text }) } } },
  );

test('an update that stops at any step loses nothing, and the next one finishes it', async () => {
  async function filesAfter(steps: number) {
    const bench = await Workbench.with(version('notes', 'Note'));
    await bench.edit('endpoints/orders.ts', '  @post()', '  // Ours\n  @post()');
    disk.stepsLeft = steps;
    const wasCut = await bench.update(version('tags', 'Tag')).then(
      () => false,
      () => true,
    );
    disk.stepsLeft = Infinity;
    expect(await bench.read('endpoints/orders.ts')).toContain('// Ours');
    await bench.update(version('tags', 'Tag'));
    return { wasCut, files: await bench.files() };
  }
  const whole = await filesAfter(Infinity);
  let steps = 0;
  for (let run; (run = await filesAfter(steps)).wasCut; steps++) {
    expect(run.files, `after ${steps} steps`).toEqual(whole.files);
  }
  expect(steps).toBeGreaterThan(8);
});
