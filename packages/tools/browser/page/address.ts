/** What the page's address holds after its `#`, as in `#/gists/{id}?q=star`. */
export interface Address {
  name: string;
  parameters: Record<string, string>;
}

const encode = (text: string): string => text.replace(/[%?&#=+\s]/g, encodeURIComponent);

export function readAddress(): Address {
  const [, name = '', query = ''] = /^#?([^?]*)\??(.*)/s.exec(location.hash)!;
  // Unlike decodeURIComponent, this also takes a stray percent sign that someone typed.
  const decoded = new URLSearchParams(`name=${name.replace(/[&+]/g, encodeURIComponent)}`).get(
    'name',
  )!;
  return { name: decoded, parameters: Object.fromEntries(new URLSearchParams(query)) };
}

/** With `isStep`, the browser's Back button returns to the address before. */
export function writeAddress({ name, parameters }: Address, isStep: boolean): void {
  const query = Object.entries(parameters).flatMap(([key, value]) =>
    value ? `${key}=${encode(value)}` : [],
  );
  const hash = `#${encode(name)}${query.length > 0 ? `?${query.join('&')}` : ''}`;
  try {
    history[isStep ? 'pushState' : 'replaceState'](undefined, '', hash);
  } catch {
    // A page in a sandboxed frame has no address of its own, and works without one.
  }
}
