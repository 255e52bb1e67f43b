import { compileFunction } from 'node:vm';
import * as core from '@ethel/core';
import { describeClass } from '@ethel/core/tooling';
import { transform } from 'esbuild';
import { describe, expect, it } from 'vitest';

/** What is thrown by defining the class `A` and then looking at it. */
async function faultIn(source: string, experimentalDecorators = false) {
  const { code } = await transform(source, {
    loader: 'ts',
    target: 'es2022',
    tsconfigRaw: { compilerOptions: { experimentalDecorators } },
  });
  try {
    describeClass(compileFunction(`${code}; return A`, Object.keys(core))(...Object.values(core)));
  } catch (error) {
    expect(error).toBeInstanceOf(core.DeclarationError);
    return (error as Error).message;
  }
  return 'nothing was thrown';
}

describe.each([false, true])('with experimentalDecorators %s', (isExperimental) => {
  it.each([
    ["@get('{id') m() {}", 'the path "{id" holds {, which is no {name} or {+name}.'],
    ["@get('../x') m() {}", 'the path "../x" holds a dot segment.'],
    ['@get(42) m() {}', 'the path is 42.'],
    ['@get m() {}', 'the decorator lacks its parentheses, as in @get().'],
    ['@link get m() {}', 'the decorator lacks its parentheses'],
    ['@get() m = () => {}', 'only a method can be an executing method, and this is a field.'],
    ['@get() get m() {}', 'only a method can be an executing method, and this is a getter.'],
    ['@get() static m() {}', 'a static member cannot be decorated.'],
    ['@get() @post() m() {}', "it has two of Ethel's decorators"],
    ["@method('NOT ONE') m() {}", '"NOT ONE" is no HTTP method.'],
    ['@get({ pageing: 1 }) m() {}', 'there is no option "pageing"'],
    ['@get({ paging: byLink }) m() {}', 'paging must be a call such as byLink().'],
    ['@get({ returns: {} }) m() {}', 'returns must be a Standard Schema or a function.'],
    ['@get({ timeout: -1 }) m() {}', 'timeout must be'],
    ['@link(Endpoint) get m() {}', 'write it as @link(() => Class).'],
    ['@link(() => Date) get m() {}', '@link gives Date, which is no endpoint class.'],
    ['@link(() => Endpoint) m = 1', 'only a getter or a method can be a link'],
  ])('names the class and the member of %s', async (member, problem) => {
    for (const decorator of ['', "@endpoint('/a')"]) {
      const source = `${decorator} class A extends Endpoint { ${member} }`;
      expect(await faultIn(source, isExperimental)).toContain(`A.m: ${problem}`);
    }
  });

  it.each([
    ["@endpoint('/a') class A {}", 'A: an endpoint extends Endpoint or asEndpoint(Base).'],
    ['@endpoint class A extends Endpoint {}', 'A: @endpoint needs a path'],
    ['@get() class A extends Endpoint {}', 'A: only @endpoint goes on a class.'],
    [
      "@endpoint('a', { under: Endpoint }) class A extends Endpoint {}",
      'A: write under as () => Class.',
    ],
    [
      "@endpoint('a', { under: () => A }) class A extends Endpoint {}",
      'A: under leads back to this class.',
    ],
    [
      "@endpoint('a', { under: () => undefined }) class A extends Endpoint {}",
      'A: under gives undefined',
    ],
    ["class A extends Endpoint { @endpoint('/a') m() {} }", '.m: @endpoint goes on the class.'],
    ['class A extends Client { @get() m() {} }', 'A.m: a client has no executing methods'],
  ])('refuses %s', async (source, message) => {
    expect(await faultIn(source, isExperimental)).toContain(message);
  });
});

it.each([
  ['{ other: get() }', 'A.other: the class has no such method or getter.'],
  ['{ m: get }', 'A.m: the decorator lacks its parentheses'],
  ["{ m: 'GET' }", 'A.m: give a decorator'],
  ["'/a', { m: get() }", "A: write decorate(Class, endpoint('/path'), { member: get() })."],
])('refuses decorate(A, %s)', async (rest, message) => {
  expect(await faultIn(`class A extends Endpoint { m() {} }; decorate(A, ${rest})`)).toContain(
    message,
  );
});
