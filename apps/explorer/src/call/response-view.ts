import { codeOf, messageOf } from '@ethel/tools/usage';
import type { EthelRequest } from '@ethel/core';
import type { Exchange } from '@ethel/core/tooling';
import { maskText } from '../credentials/secrets.js';
import { linesOf, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { theme } from '../text/style.js';
import { wrap } from '../text/wrap.js';
import { Pager } from '../viewer/pager.js';
import type { Viewer } from '../viewer/viewer.js';
import type { Call } from './call.js';
import { headerLines, requestLines } from './message-lines.js';
import { statusLine } from './status-line.js';

export const TABS = ['Body', 'Headers', 'Request'] as const;

/** A call as the response pane shows it. */
export class ResponseView {
  tab = 0;
  readonly call: Call;
  readonly operation: string;
  /** Shown when no response came, since only an answered request is reported. */
  readonly #planned: EthelRequest | undefined;
  #pagers: { exchange: Exchange | undefined; headers: Pager; request: Pager } | undefined;

  constructor(call: Call, operation: string, planned: EthelRequest | undefined) {
    this.call = call;
    this.operation = operation;
    this.#planned = planned;
  }

  get request(): EthelRequest | undefined {
    return this.call.exchange?.request ?? this.#planned;
  }

  get viewer(): Viewer | undefined {
    const { exchange, body } = this.call;
    if (this.tab === 0) return body?.viewer;
    if (!this.#pagers || this.#pagers.exchange !== exchange) {
      this.#pagers = {
        exchange,
        headers: new Pager(exchange ? headerLines(exchange.response.headers) : []),
        request: new Pager(this.request ? requestLines(this.request) : []),
      };
    }
    return this.tab === 1 ? this.#pagers.headers : this.#pagers.request;
  }

  lines(width: number, height: number, focused: boolean): Line[] {
    const { viewer } = this;
    const remark = this.tab === 0 ? this.#remark().flatMap((line) => wrap(line, width)) : [];
    const top = [statusLine(this.call), ...remark.slice(0, viewer ? height >> 1 : height)];
    return [...top, ...(viewer?.lines(width, Math.max(1, height - top.length), focused) ?? [])];
  }

  #remark(): Line[] {
    const { state, error, body } = this.call;
    if (state === 'done' && !body) return [[span('The method returned no value.', theme.faint)]];
    if (state !== 'failed') return [];
    // The status and the body already say all that an HttpError's message does.
    const isPlain = codeOf(error) === 'ETHEL_HTTP' && !this.call.pageCount;
    if (isPlain && body) return [];
    return linesOf(maskText(messageOf(error).slice(0, 4000), this.request), theme.bad);
  }
}
