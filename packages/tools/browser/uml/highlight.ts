import { byId } from '../page/dom.js';
import type { Drawn } from './draw.js';

const LIGHTS: string[] = ['lit', 'outgoing', 'incoming'];

/** Highlights a class, what it refers to and what refers to it, and dims the rest. */
export function highlight({ boxes, edges }: Drawn, box: SVGElement | undefined): void {
  const drawing = byId('drawing');
  for (const each of drawing.querySelectorAll(LIGHTS.map((light) => `.${light}`).join())) {
    each.classList.remove(...LIGHTS);
  }
  drawing.classList.toggle('dimmed', box !== undefined);
  box?.classList.add('lit');
  for (const { from, to, parts } of edges) {
    const [source, target] = [boxes.get(from), boxes.get(to)];
    if (source === box) for (const each of [...parts, target]) each?.classList.add('outgoing');
    else if (target === box) for (const each of [...parts, source]) each?.classList.add('incoming');
  }
}
