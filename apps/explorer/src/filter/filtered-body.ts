import { isDeepStrictEqual } from 'node:util';
import { stringifyJson } from '@ethel/core/tooling';
import type { Body } from '../call/body.js';
import { JsonViewer } from '../viewer/json-viewer.js';
import { applyFilter } from './apply-filter.js';
import { parseFilter } from './parse-filter.js';
import type { Stage } from './parse-filter.js';

/** A JSON body through a filter. It keeps up with a list that grows. */
export class FilteredBody implements Body {
  readonly extension = 'json';
  readonly text: string;
  readonly #stages: Stage[];
  readonly #source: JsonViewer;
  #seen: number | undefined;
  #viewer = new JsonViewer(undefined);

  /** Throws if the text is not a filter. */
  constructor(source: JsonViewer, text: string) {
    this.text = text;
    this.#stages = parseFilter(text);
    this.#source = source;
  }

  get viewer(): JsonViewer {
    const { value } = this.#source;
    const size = Array.isArray(value) ? value.length : 0;
    if (size !== this.#seen) this.#show(applyFilter(value, this.#stages));
    this.#seen = size;
    return this.#viewer;
  }

  content(): string {
    return `${stringifyJson(this.viewer.value, 2) ?? 'null'}\n`;
  }

  #show(result: unknown): void {
    const shown = this.#viewer.value;
    if (!Array.isArray(result)) this.#viewer = new JsonViewer(result);
    else if (Array.isArray(shown) && isDeepStrictEqual(shown, result.slice(0, shown.length))) {
      this.#viewer.addStreamed(result.slice(shown.length));
    } else this.#viewer = new JsonViewer([...(result as unknown[])]);
  }
}
