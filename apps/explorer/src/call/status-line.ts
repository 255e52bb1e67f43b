import { STATUS_CODES } from 'node:http';
import { plural } from '@ethel/tools/usage';
import { byteSize, duration } from '../text/figures.js';
import { span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { statusStyle, theme } from '../text/style.js';
import type { Call } from './call.js';
import { DownloadBody, ListBody } from './growing-body.js';

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';

function outcome({ state, exchange, milliseconds }: Call): Line {
  const spinner = SPINNER[Math.floor(milliseconds / 100) % SPINNER.length];
  if (state === 'sending') return [span(`${spinner} Sending`, theme.warning)];
  if (state === 'cancelled') return [span('Cancelled', theme.warning)];
  const status = exchange?.response.status;
  const failed = state === 'failed' && (status === undefined || status < 300);
  return [
    ...(failed ? [span('Failed', statusStyle(500)), span(status ? ' after ' : '')] : []),
    ...(state === 'streaming' ? [span(`${spinner} `, theme.warning)] : []),
    ...(status
      ? [span(`${status} ${STATUS_CODES[status] ?? ''}`.trim(), statusStyle(status))]
      : []),
    ...(status || failed ? [] : [span('Done', statusStyle(200))]),
  ];
}

/** Status, time and size, and how much of a list has come. */
export function statusLine(call: Call): Line {
  const { body, exchange, state } = call;
  const bytes = body instanceof DownloadBody ? body.size : exchange?.bytes;
  const figures = [
    duration(call.milliseconds),
    bytes === undefined || state === 'sending' ? '' : byteSize(bytes),
    body instanceof ListBody ? plural(body.items.length, 'item') : '',
    call.pageCount > 0 ? (call.hasMore ? `page ${call.pageCount}` : 'no more pages') : '',
  ];
  return [
    ...outcome(call),
    ...figures.filter(Boolean).flatMap((text) => [span(' · ', theme.faint), span(text)]),
  ];
}
