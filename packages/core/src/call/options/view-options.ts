import type { AuthContext } from '../../auth/auth.js';
import { RequestError } from '../../http/errors/errors.js';
import { headerEntries } from '../../http/header-map.js';
import type { HeaderValue } from '../../http/header-map.js';
import type { EthelRequest, EthelResponse } from '../../http/messages.js';
import { toRecord } from '../request/query.js';
import type { CallOptions } from './options.js';
import { expectOption, override, toOverrides } from './settings.js';
import type { Overrides } from './settings.js';

/** A request as it was sent, and what came back. */
export interface Exchange {
  request: EthelRequest;
  response: EthelResponse;
  /** The size of the decompressed body. A stream has none. */
  bytes: number | undefined;
}

/** What the tools add to `with()`, under a key that every copy of the core shares. */
export interface ToolOptions {
  preview?: AuthContext['preview'];
  observe?: ((exchange: Exchange) => void) | undefined;
}

export const TOOL_OPTIONS: unique symbol = Symbol.for('ethel.toolOptions');

/** The options of every `with()` on the way to a call, checked and merged. */
export interface ViewOptions extends ToolOptions {
  overrides: Overrides;
  headers: readonly (readonly [string, HeaderValue])[];
  query: Record<string, unknown>;
  signals: readonly AbortSignal[];
  onResponse: readonly ((response: EthelResponse) => unknown)[];
  /** Made by Ethel for its own ends, so that losing it after an `await` is no error. */
  optional: boolean;
}

export function toViewOptions(
  options: CallOptions & { [TOOL_OPTIONS]?: ToolOptions },
  optional: boolean = false,
): ViewOptions {
  for (const key in options) {
    if (
      !/^(signal|headers|query|timeout|deadline|retry|auth|baseUrl|transport|onResponse)$/.test(key)
    ) {
      throw new RequestError(`with() has no option "${key}".`);
    }
  }
  const { signal, headers, query, onResponse } = options;
  expectOption('signal', signal, !signal || 'aborted' in signal, 'an AbortSignal');
  return {
    overrides: toOverrides(options),
    headers: headers ? headerEntries(headers) : [],
    query: { ...toRecord(query, 'query') },
    signals: signal ? [signal] : [],
    onResponse: onResponse ? [onResponse] : [],
    optional,
    preview: options[TOOL_OPTIONS]?.preview,
    observe: options[TOOL_OPTIONS]?.observe,
  };
}

/** The later options win, but every signal and every listener stays. */
export function mergeViewOptions(first: ViewOptions | undefined, later: ViewOptions): ViewOptions {
  if (!first) return later;
  return {
    overrides: override(first.overrides, later.overrides),
    headers: [...first.headers, ...later.headers],
    query: { ...first.query, ...later.query },
    signals: [...first.signals, ...later.signals],
    onResponse: [...first.onResponse, ...later.onResponse],
    optional: first.optional && later.optional,
    preview: later.preview ?? first.preview,
    observe: later.observe ?? first.observe,
  };
}
