import type { HeaderMap } from '@ethel/core';
import { retryAfter } from '@ethel/core/tooling';

/** What a server says is left: this many requests, until `resetIn` milliseconds have passed. */
export interface Quota {
  remaining: number;
  resetIn: number;
}

/**
 * The wait when a server asks for one without saying how long, and the longest wait that is
 * accepted.
 */
const UNSTATED = 1000;
const LONGEST = 24 * 3_600_000;

const UNITS: Record<string, number> = { h: 3_600_000, m: 60_000, s: 1000, ms: 1 };

/** Now, by the server's clock. Its `Date` has only whole seconds, so ours is used where they agree. */
function serverTime(headers: HeaderMap): number {
  const now = Date.now();
  const date = Date.parse(headers.get('date') ?? '');
  return Number.isNaN(date) || (now >= date && now < date + 1500) ? now : date;
}

/** Services write a reset as seconds from now, as a Unix time, as a date, or as `1m30s`. */
function parseReset(text: string | undefined, headers: HeaderMap): number {
  if (!text) return UNSTATED;
  if (/^\d+(\.\d+)?$/.test(text)) {
    const value = Number(text);
    if (value < 1e9) return value * 1000;
    return (value < 1e12 ? value * 1000 : value) - serverTime(headers);
  }
  if (/^(\d+(\.\d+)?(h|ms|m|s))+$/.test(text)) {
    const parts = [...text.matchAll(/([\d.]+)([a-z]+)/g)];
    return parts.reduce((sum, [, amount, unit]) => sum + Number(amount) * UNITS[unit!]!, 0);
  }
  const time = Date.parse(text);
  return Number.isNaN(time) ? UNSTATED : time - serverTime(headers);
}

type Stated = [remaining: string | undefined, reset: string | undefined];

/** The IETF drafts' one header: `"name";r=5;t=30` for each policy, or `remaining=5, reset=30`. */
function fromStandardHeader(header: string): Stated[] {
  const text = header.replace(/"(?:[^"\\]|\\.)*"/g, '');
  const find = (part: string, names: string): string | undefined =>
    new RegExp(`(?:^|[;,\\s])(?:${names})=([\\d.]+)`, 'i').exec(part)?.[1];
  return [
    [find(text, 'remaining'), find(text, 'reset')],
    ...text.split(',').map((policy): Stated => [find(policy, 'r|a'), find(policy, 't|w')]),
  ];
}

function fromSeparateHeaders(headers: HeaderMap): Stated[] {
  return ['ratelimit', 'x-ratelimit', 'x-rate-limit'].map((prefix) => {
    const get = (name: string): string | undefined =>
      headers.get(`${prefix}-${name}`) ?? headers.get(`${prefix}-${name}-requests`);
    return [get('remaining'), get('reset-after') ?? get('reset')];
  });
}

function limited({ remaining, resetIn }: Quota): Quota {
  return { remaining, resetIn: Math.min(Math.max(resetIn, 0), LONGEST) };
}

/**
 * The tightest limit that a response reports. A request to wait counts as a quota with nothing
 * left.
 */
export function quotaOf(status: number, headers: HeaderMap): Quota | undefined {
  // A response from a cache reports an outdated quota.
  if (status < 400 && headers.has('age') && headers.get('age') !== '0') return undefined;
  const asked = [403, 429, 503].includes(status) ? retryAfter(headers) : undefined;
  if (asked !== undefined) return limited({ remaining: 0, resetIn: asked });

  const standard = headers.get('ratelimit');
  const [tightest] = [
    ...(standard ? fromStandardHeader(standard) : []),
    ...fromSeparateHeaders(headers),
  ]
    .filter(([remaining]) => /^\d+(\.\d+)?$/.test(remaining ?? ''))
    .map(([remaining, reset]) => ({
      remaining: Math.floor(Number(remaining)),
      resetIn: parseReset(reset, headers),
    }))
    .sort((a, b) => a.remaining - b.remaining || b.resetIn - a.resetIn);
  if (status !== 429) return tightest && limited(tightest);
  const isExplained = tightest?.remaining === 0 && tightest.resetIn > 0;
  return limited({ remaining: 0, resetIn: isExplained ? tightest.resetIn : UNSTATED });
}
