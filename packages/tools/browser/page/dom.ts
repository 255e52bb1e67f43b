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

export function closest(event: Event, selector: string): SVGElement | undefined {
  return (event.target as Element).closest<SVGElement>(selector) ?? undefined;
}
