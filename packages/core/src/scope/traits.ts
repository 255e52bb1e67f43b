import { tagOf } from './identity.js';
import type { AnyFunction } from './identity.js';

/**
 * What a function's text shows of how it uses `this`. No other sign of `#private` members exists
 * at run time. The patterns hold for minified code, and for code compiled for older runtimes.
 */
export interface Traits {
  text: string;
  isAsync: boolean;
  usesThis: boolean;
  /** It may use `#private` members or compare `this`, so a proxy will not do for `this`. */
  needsRealThis: boolean;
  /** All it does is return something new, so it keeps nothing. */
  onlyMakes: boolean;
  /** It may keep an endpoint, or an object made from `this`, for later callers. */
  keeps: boolean;
  /** Its result may hold `this` where Ethel cannot look: in a closure or a `#private` field. */
  hidesThis: boolean;
  /** Whether every call so far was over when it returned. Unknown until it has run. */
  endsAtReturn?: boolean;
}

/** `new Model(this)`, `method.bind(this)` and a compiled `async` work as well with a proxy. */
const HARMLESS = /(new [\w$.]+|\.bind)\(|\(this, ?(void|null|arguments)/g;

/** Compilers turn `this.#field` into a call such as `read(this, field)` or `read(field, this)`. */
const NEEDS_REAL_THIS =
  /\.#|#[\w$]+ in |\bsuper\b|\[native code|(\(([\w$.]+, ?)?|== ?)_?this\b(?!\s*[.?[])|this ?[!=]=/;

const ONLY_MAKES =
  /^[^(]*\([^()]*\)\s*\{\s*return (this(\.client)?\.at|new [\w$.]+)\([^()]*\);?\s*\}$/;

const MAKES = /\.at\(|new [\w$.]+\(this\b/;
const STORES =
  /(\?\?|\|\||\]|\.[#\w$]+) ?= ?(this[\w.]*\.at\(|new [\w$.]+\(this\b)|(this\.[#\w$]+|\(this, ?[\w$]+[^)]*\))\.set\(|(Set|_set|[^\w$.][\w$]{1,2})\(this, ?[\w$]+, ?(this\.at\(|new )/;

const known = new WeakMap<AnyFunction, Traits>();

export function traitsOf(body: AnyFunction): Traits {
  let traits = known.get(body);
  if (!traits) {
    const text = Function.prototype.toString.call(body);
    traits = {
      text,
      isAsync: tagOf(body) === 'AsyncFunction',
      usesThis: /\b(this|super)\b|\[\w+ ?code/.test(text),
      needsRealThis: NEEDS_REAL_THIS.test(text.replace(HARMLESS, '')),
      onlyMakes: ONLY_MAKES.test(text),
      keeps: MAKES.test(text) && STORES.test(text),
      hidesThis: /\bthis\b(?!\s*[.?[])|\bthis\b[^]*function|=>[^]*\bthis\b/.test(text),
    };
    known.set(body, traits);
  }
  return traits;
}
