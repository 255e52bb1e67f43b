import type { MapBranch } from '../../src/map/map-tree.js';
import { Camera } from '../page/camera.js';
import { byId, closest, pageData } from '../page/dom.js';
import { enableThemeButton } from '../page/theme.js';
import { Outline } from './outline.js';
import { showPanel } from './panel.js';
import { hideTooltip, showTooltip } from './tooltip.js';
import { TreeView } from './tree-view.js';

const READABLE_SCALE: number = 0.85;

const outline = new Outline(pageData<MapBranch>());
const view = new TreeView(outline);
const camera = new Camera();
const viewport = byId('viewport');
const search = byId<HTMLInputElement>('search');
let selected: MapBranch | undefined;

function reveal(branch: MapBranch | undefined): void {
  const node = view.elementOf(branch);
  if (node) camera.reveal(node);
}

function select(branch: MapBranch | undefined): void {
  selected = branch;
  view.select(branch);
  showPanel(branch, () => select(undefined));
  hideTooltip();
  reveal(branch);
}

function redraw(): void {
  view.draw(selected);
  camera.fit(READABLE_SCALE);
  const [firstMatch] = outline.matches;
  const first = firstMatch ?? view.branches.find(({ kind }) => kind !== 'unimplemented');
  const node = view.elementOf(first ?? outline.root);
  if (node) camera.startAt(node);
}

/** The branch stays where it is on the screen while the rest moves around it. */
function fold(branch: MapBranch, folded: boolean): void {
  const top = (): number => view.elementOf(branch)?.getBoundingClientRect().top ?? 0;
  const before = top();
  outline.setFolded(branch, folded);
  view.draw(selected);
  camera.panBy(0, before - top());
  view.elementOf(branch)?.focus({ preventScroll: true });
  hideTooltip();
}

viewport.addEventListener('click', (event) => {
  const branch = view.branchOf(closest(event, '.node'));
  if (branch && closest(event, '.fold')) fold(branch, !outline.isFolded(branch));
  else select(branch);
});

viewport.addEventListener('mouseover', (event) => {
  const node = closest(event, '.node');
  const branch = view.branchOf(node);
  if (node && branch && branch !== selected && !closest(event, '.fold')) showTooltip(branch, node);
  else hideTooltip();
});
for (const type of ['mouseleave', 'pointerdown', 'wheel']) {
  viewport.addEventListener(type, hideTooltip, { capture: type === 'wheel', passive: true });
}

viewport.addEventListener('keydown', (event) => {
  const branch = view.branchOf(closest(event, '.node'));
  if (!branch) return;
  const step = (by: number): void => {
    const next = view.branches[view.branches.indexOf(branch) + by] ?? branch;
    view.elementOf(next)?.focus({ preventScroll: true });
    select(next);
  };
  if (event.key === 'ArrowDown') step(1);
  else if (event.key === 'ArrowUp') step(-1);
  else if (event.key === 'ArrowLeft') fold(branch, true);
  else if (event.key === 'ArrowRight') fold(branch, false);
  else if (event.key === 'Enter') select(branch);
  else return;
  event.preventDefault();
});

search.addEventListener('input', () => {
  outline.search(search.value);
  const { size } = outline.matches;
  byId('matches').textContent = search.value.trim() && `${size} ${size === 1 ? 'path' : 'paths'}`;
  redraw();
});

search.addEventListener('keydown', ({ key }) => {
  if (key !== 'Enter') return;
  const matches = view.branches.filter((branch) => outline.matches.has(branch));
  select(matches[(matches.findIndex((branch) => branch === selected) + 1) % matches.length]);
});

addEventListener('keydown', (event) => {
  if (event.key === 'Escape') select(undefined);
  if (event.key !== '/' || event.target === search) return;
  event.preventDefault();
  search.focus();
});

byId('fold').addEventListener('click', () => {
  outline.foldAll();
  redraw();
});

byId('unfold').addEventListener('click', () => {
  outline.unfoldAll();
  redraw();
});

enableThemeButton();
redraw();
