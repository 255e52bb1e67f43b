import type { MapBranch } from '../../src/map/map-tree.js';
import { byId, element } from '../page/dom.js';
import { describeBranch } from './details.js';

const panel: HTMLElement = element('aside', 'details');
panel.hidden = true;
byId('viewport').after(panel);

/** Shows where a branch is implemented, or with none, closes the panel. */
export function showPanel(branch: MapBranch | undefined, onClose: () => void): void {
  panel.hidden = !branch;
  if (!branch) return;
  const close = element('button', 'close', '×');
  close.ariaLabel = 'Close';
  close.addEventListener('click', onClose);
  panel.replaceChildren(close, ...describeBranch(branch, true));
}
