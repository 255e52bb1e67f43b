import { button, byId, element } from './dom.js';

/** Shows the way to the present view. Each step but the last is a button that goes back there. */
export function showTrail(steps: [title: string, go: () => void][]): void {
  const trail = byId('trail');
  trail.hidden = steps.length === 0;
  trail.replaceChildren(
    ...steps.flatMap(([title, go], at) =>
      at === steps.length - 1
        ? [element('b', '', title)]
        : [button('', go, title), element('span', '', '›')],
    ),
  );
}
