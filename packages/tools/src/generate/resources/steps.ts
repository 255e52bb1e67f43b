import { wordsOf } from '../naming/words.js';

/** A segment of a path, or the action at the end of one such as `/chat.postMessage`. */
export interface Step {
  /** With its separator, and with `{}` for each variable. */
  text: string;
  /** The variables' names in the description. */
  variables: string[];
  /** The words of its literal text. */
  words: string[];
}

const FORMAT = /\.(?:json|xml|ya?ml|txt|csv|html?|php|aspx?|\{[^{}]*\})$/i;

export function stepsOf(path: string): Step[] {
  const segments = path.match(/\/(?:\{[^{}]*\}|[^/])*/g) ?? [];
  const last = segments.pop() ?? '/';
  const action = /(?<=[\w}])[.:][A-Za-z][\w.:]*$/.exec(last) ?? FORMAT.exec(last);
  const parts = action && action.index > 1 ? [last.slice(0, action.index), action[0]] : [last];
  return [...segments, ...parts].map((part) => ({
    text: part
      .split(/\{[^{}]+\}/)
      .map(literal)
      .join('{}'),
    variables: Array.from(part.matchAll(/\{([^{}]+)\}/g), ([, name = '']) => name),
    words: wordsOf(part.replace(FORMAT, '').replace(/\{[^{}]*\}/g, ' ')),
  }));
}

/** Stray braces would be read as a variable, and a backslash as a slash. */
function literal(text: string): string {
  return text.replace(/[{}\\\s\p{Cc}]/gu, encodeURIComponent);
}

/** Whether a step is a plain segment that can name a resource. */
export function namesResource(step: Step): boolean {
  return step.text.startsWith('/') && step.variables.length === 0 && step.words.length > 0;
}
