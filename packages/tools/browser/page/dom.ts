/** An element that the page is certain to have. */
export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function pageData<T>(): T {
  return JSON.parse(byId('data').textContent) as T;
}

/** Strings among the children become text, never markup. */
export function element(
  tag: string,
  className: string,
  ...children: (Node | string | false | undefined)[]
): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

/** A button that does something when it is clicked. */
export function button(
  className: string,
  onClick: () => void,
  ...children: Parameters<typeof element>[2][]
): HTMLElement {
  const made = element('button', className, ...children);
  made.addEventListener('click', onClick);
  return made;
}

/** Shows either the drawing, which pans and zooms, or a sheet with this content, which scrolls. */
export function showSheet(content: HTMLElement | undefined): void {
  const sheet = byId('sheet');
  sheet.hidden = !content;
  sheet.replaceChildren(...(content ? [content] : []));
  sheet.scrollTop = 0;
  byId('viewport').hidden = !!content;
  for (const zoom of byId('zoom').querySelectorAll('button')) zoom.disabled = !!content;
}

export function closest(event: Event, selector: string): SVGElement | undefined {
  return (event.target as Element).closest<SVGElement>(selector) ?? undefined;
}
