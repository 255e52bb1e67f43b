import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import type { D3ZoomEvent } from 'd3-zoom';
import { byId } from './dom.js';

const MARGIN: number = 32;
const LARGEST_FIT: number = 1.25;
const STEP: number = 1.4;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [80, 0],
  ArrowRight: [-80, 0],
  ArrowUp: [0, 80],
  ArrowDown: [0, -80],
};

/** Pans and zooms the drawing, by mouse, touch, keys and the header's buttons. */
export class Camera {
  readonly #viewport = byId('viewport');
  readonly #drawing = byId('drawing');
  readonly #selection = select(this.#viewport);
  readonly #zoom = zoom<HTMLElement, unknown>().scaleExtent([0.005, 4]).clickDistance(4);

  constructor() {
    this.#zoom.on('zoom', ({ transform: { x, y, k } }: D3ZoomEvent<HTMLElement, unknown>) => {
      this.#drawing.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
    });
    this.#selection.call(this.#zoom).on('dblclick.zoom', null);
    byId('zoom-in').addEventListener('click', () => this.#zoom.scaleBy(this.#selection, STEP));
    byId('zoom-out').addEventListener('click', () => this.#zoom.scaleBy(this.#selection, 1 / STEP));
    byId('fit').addEventListener('click', () => this.fit());
    addEventListener('keydown', (event) => {
      const arrow = ARROWS[event.key];
      if (arrow && !event.defaultPrevented && !(event.target instanceof HTMLInputElement)) {
        this.panBy(...arrow);
      }
    });
  }

  /** Shows the whole drawing, or its left side at the `readable` scale if it would be far smaller. */
  fit(readable: number = 0): void {
    const { clientWidth, clientHeight } = this.#viewport;
    const { offsetWidth: width, offsetHeight: height } = this.#drawing;
    const whole = Math.min(
      (clientWidth - 2 * MARGIN) / width,
      (clientHeight - 2 * MARGIN) / height,
    );
    const scale = whole < readable * 0.6 ? readable : Math.min(LARGEST_FIT, whole);
    const left = Math.max(MARGIN, (clientWidth - width * scale) / 2);
    const top = (clientHeight - height * scale) / 2;
    this.#zoom.transform(this.#selection, zoomIdentity.translate(left, top).scale(scale));
  }

  /** Moves the drawing by so many pixels of the screen. */
  panBy(x: number, y: number): void {
    const { k } = zoomTransform(this.#viewport);
    this.#zoom.translateBy(this.#selection, x / k, y / k);
  }

  /** Where the drawing is too tall for the view, brings an element to its upper part. */
  startAt(target: Element): void {
    const view = this.#viewport.getBoundingClientRect();
    const drawing = this.#drawing.getBoundingClientRect();
    if (drawing.height > view.height) {
      const wanted = view.top + view.height / 3 - target.getBoundingClientRect().top;
      const [least, most] = [
        view.bottom - MARGIN - drawing.bottom,
        view.top + MARGIN - drawing.top,
      ];
      this.panBy(0, Math.max(least, Math.min(most, wanted)));
    }
    this.reveal(target);
  }

  /** Pans an element into view, if it is not already. */
  reveal(target: Element): void {
    const view = this.#viewport.getBoundingClientRect();
    const box = target.getBoundingClientRect();
    const left = view.left + MARGIN - box.left;
    const right = view.right - MARGIN - box.right;
    const isBeyond = box.top < view.top || box.bottom > view.bottom;
    const toMiddle = (view.top + view.bottom - box.top - box.bottom) / 2;
    this.panBy(Math.max(left, Math.min(0, right)), isBeyond ? toMiddle : 0);
  }
}
