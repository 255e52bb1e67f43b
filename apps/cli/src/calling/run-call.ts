import { STATUS_CODES } from 'node:http';
import type { Enumeration, EthelResponse } from '@ethel/core';
import { invoke, isEnumeration, observed } from '@ethel/tools/internal';
import { codeOf, messageOf } from '@ethel/tools/usage';
import { complain, note } from '../program/messages.js';
import type { Prepared } from './operation-command.js';
import { printItems } from './print-items.js';
import { jsonFor, printValue } from './print-value.js';

const LONGEST_ERROR_BODY = 4000;

/** Shows a refusal with what the service said, which usually names the cause. */
function reportRefusal(error: unknown): void {
  const { data, errors } = error as { data?: unknown; errors?: unknown };
  const body = errors ?? data;
  complain(messageOf(error));
  process.exitCode = 1;
  if (body === undefined || body instanceof Uint8Array) return;
  if (typeof body !== 'string') process.stderr.write(jsonFor(process.stderr, body, 2));
  else if (body)
    note(body.length > LONGEST_ERROR_BODY ? `${body.slice(0, LONGEST_ERROR_BODY)}…` : body);
}

/** Runs an operation and prints its result. */
export async function runCall(
  { client, callable, values }: Prepared,
  limit: number | undefined,
): Promise<void> {
  let requests = 0;
  let last: EthelResponse<unknown> | undefined;
  const view = observed(client, ({ response }) => {
    requests++;
    last = response;
  });
  try {
    let result = await invoke(view, callable, values);
    if (limit !== undefined && isEnumeration(result))
      result = (result as Enumeration<unknown>).take(limit);
    if (limit !== undefined && Array.isArray(result)) result = result.slice(0, limit);

    if (Symbol.asyncIterator in Object(result) && !(result instanceof ReadableStream)) {
      await printItems(result as AsyncIterable<unknown>, limit ?? Infinity, () => requests);
    } else if (result !== undefined) {
      await printValue(result, /json/i.test(last?.headers.get('content-type') ?? ''));
    } else if (last) {
      note(`${last.status} ${STATUS_CODES[last.status] ?? ''}`.trim());
    }
  } catch (error) {
    if (codeOf(error) !== 'ETHEL_HTTP' && codeOf(error) !== 'ETHEL_GRAPHQL') throw error;
    reportRefusal(error);
  }
}
