import type { UmlPageData } from '../../src/uml/page-data.js';
import { Camera } from '../page/camera.js';
import { byId, closest, pageData } from '../page/dom.js';
import { enableThemeButton } from '../page/theme.js';
import { draw } from './draw.js';
import { highlight } from './highlight.js';

const READABLE_SCALE: number = 0.55;
const MANY_CLASSES: number = 100;

async function start(data: UmlPageData): Promise<void> {
  // Mermaid keeps the page busy, so let the status be painted first.
  await new Promise((resolve) => setTimeout(resolve, 30));
  const drawn = await draw(data);
  const viewport = byId('viewport');
  const camera = new Camera();
  camera.fit(READABLE_SCALE);
  const focus = drawn.boxes.get(data.focus ?? '');
  focus?.classList.add('focus');
  const first = focus ?? viewport.querySelector('.client');
  if (first) camera.startAt(first);

  // A click keeps a class lit, so that its references can be followed across a large diagram.
  let pinned: SVGElement | undefined;
  viewport.addEventListener('click', (event) => {
    const box = closest(event, '.node');
    pinned = box === pinned ? undefined : box;
    highlight(drawn, box);
  });
  viewport.addEventListener('mouseover', (event) =>
    highlight(drawn, pinned ?? closest(event, '.node')),
  );
  viewport.addEventListener('mouseleave', () => highlight(drawn, pinned));
  viewport.addEventListener('keyup', (event) => {
    const box = closest(event, '.node');
    if (event.key !== 'Tab' || !box) return;
    highlight(drawn, box);
    camera.reveal(box);
  });
}

const status = byId('status');
const data = pageData<UmlPageData>();
const isSlow = Object.keys(data.verbs).length > MANY_CLASSES;
status.textContent = isSlow
  ? 'Drawing… This many classes can take a minute. ethel uml --focus Class draws fewer.'
  : 'Drawing…';
enableThemeButton();
start(data).then(
  () => status.remove(),
  (error: unknown) => {
    status.textContent = `Mermaid could not draw this diagram (${String(error)}). Try ethel uml --focus Class.`;
  },
);
