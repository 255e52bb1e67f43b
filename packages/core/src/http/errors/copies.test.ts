import { expect, test, vi } from 'vitest';

const core = await import('@ethel/core');
vi.resetModules();
const other = await import('@ethel/core');
const headers = new Map() as never;
const response = { status: 404, headers, url: '', data: '' };

test.each(Object.keys(core).filter((name) => name.endsWith('Error')))(
  'a %s of another copy is one here, and no other class',
  (name) => {
    expect(other[name]).not.toBe(core[name]);
    const error = Object.create(other[name].prototype);
    const matches = Object.keys(core).filter(
      (key) => key.endsWith('Error') && error instanceof core[key],
    );
    expect(new Set(matches)).toEqual(new Set(['EthelError', name]));
  },
);

test("an author's subclass matches only its own instances", () => {
  class NotFound extends other.HttpError {}
  class Gone extends other.HttpError {}
  expect(new NotFound(response) instanceof core.HttpError).toBe(true);
  expect(new NotFound(response) instanceof NotFound).toBe(true);
  expect(new NotFound(response) instanceof Gone).toBe(false);
  expect(new core.HttpError(response) instanceof NotFound).toBe(false);
});

test.each([null, undefined, 1, 'a', Object.create(null), new Error()])('%o is none', (value) => {
  expect(value instanceof core.EthelError).toBe(false);
});
