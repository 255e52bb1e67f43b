import { existsSync } from 'node:fs';
import type { Client } from '@ethel/core';
import type { Callable, Values } from '@ethel/tools/internal';
import { UsageError, listOf } from '@ethel/tools/usage';
import { Command } from 'commander';
import { MODULE_HELP, loadFor, withSdkOptions } from '../program/sdk-command.js';
import type { SdkOptions } from '../program/sdk-command.js';

const INPUTS = `
Inputs name a parameter of the method, or a field of the endpoint:
  name=value   read by the declared type: id=007 is text, since=2026-01-31 a Date
  name:=json   always JSON
  name=@file   read from a file, or from standard input with @-
  name=\\@text  text that starts with @ (quote it in a shell)`;

/** A command that takes `[module] Class.method [name=value…]`. */
export function operationCommand(name: string, description: string): Command {
  const command = new Command(name)
    .description(description)
    .usage('[options] [module] <operation> [inputs...]')
    .argument('[module]', MODULE_HELP)
    .argument('[operation]', 'Class.method, or the name of an enumerating endpoint')
    .argument('[inputs...]', 'name=value, name:=json or name=@file')
    .addHelpText('after', INPUTS);
  return withSdkOptions(command);
}

/** The module comes first but may be left out, so it is known by its looks. */
function startsWithModule([first = '', second]: string[]): boolean {
  if (second?.includes('=')) return /[\\/]/.test(first) && !first.includes('=');
  if (first.includes('=')) return false;
  return /[\\/]|\.[cm]?[jt]sx?$/.test(first) || (second !== undefined && existsSync(first));
}

export interface Prepared {
  client: Client;
  callable: Callable;
  values: Values;
}

/** Loads the SDK, finds the operation, reads its inputs and makes a client. */
export async function prepare(command: Command): Promise<Prepared> {
  const words = [...command.args];
  const module = startsWithModule(words) ? words.shift() : undefined;
  const sdk = await loadFor(module, command.opts<SdkOptions>());
  const [name, ...assignments] = words;
  if (name === undefined || name.includes('=')) {
    const linked = sdk.model.classes.filter(({ reach }) => reach === 'linked');
    const names = linked.flatMap(({ operations }) => operations.map((each) => each.name));
    const some = names.length > 0 ? `, such as ${listOf(names.slice(0, 3), 'or')}` : '';
    throw new UsageError(`Name an operation${some}. "ethel list" shows them all.`);
  }
  const { findOperation, readAssignments } = await import('@ethel/tools/internal');
  const callable = findOperation(sdk, name);
  const values = await readAssignments(callable, assignments);
  return { client: await sdk.createClient(), callable, values };
}
