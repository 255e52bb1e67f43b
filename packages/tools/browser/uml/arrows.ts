interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
  middle: number;
}

/** How far from its boxes the line of a column runs. */
const TRUNK: number = 22;

const line = (kind: string, path: string): string => `<path class="wire ${kind}" d="${path}"/>`;

/** An arrowhead whose tip is at a point. It points right, or down if it is `turned`. */
function head(kind: string, x: number, y: number, turned: boolean = false): string {
  const shape = kind === 'inheritance' ? 'M0 0l-11-6v12z' : 'M0 0l-8-4v8z';
  return `<path class="head ${kind}" transform="translate(${x} ${y}) rotate(${turned ? 90 : 0})" d="${shape}"/>`;
}

/** Joins the boxes where the browser has put them. Arrows share a line for as long as they can. */
export function drawArrows(view: HTMLElement, svg: SVGElement): void {
  const origin = view.getBoundingClientRect();
  const boxOf = (element: Element): Box => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const [left, top] = [Math.round(x - origin.x), Math.round(y - origin.y)];
    return {
      left,
      top,
      right: left + width,
      bottom: top + height,
      middle: top + Math.round(height / 2),
    };
  };
  const neighbours = (list: string): (Box & { kind: string })[] =>
    [...view.querySelectorAll(`${list} li`)].map((item) => ({
      ...boxOf(item.lastElementChild!),
      kind: item.className,
    }));
  const centre = boxOf(view.querySelector('.centre')!);
  const parts: string[] = [];

  // Each kind of incoming reference has a line and a head of its own.
  const incoming = neighbours('.from');
  const kinds = [...new Set(incoming.map(({ kind }) => kind))];
  for (const { kind, left, middle } of incoming) {
    const x = centre.left + 14 + kinds.indexOf(kind) * 14;
    parts.push(
      line(kind, `M${left} ${middle}H${x}V${centre.top - 6}`),
      head(kind, x, centre.top, true),
    );
  }

  const outgoing = neighbours('.to');
  const firstTrunk = (outgoing[0]?.left ?? 0) - TRUNK;
  const isBeside = firstTrunk > centre.right;
  const start = isBeside
    ? `M${centre.right} ${centre.top + 28}H${firstTrunk}`
    : `M${firstTrunk} ${centre.bottom}`;
  const bus = (outgoing[0]?.top ?? 0) - 24;
  for (const { kind, left, middle } of outgoing) {
    const trunk = left - TRUNK;
    parts.push(
      line('trunk', `${start}${trunk === firstTrunk ? '' : `V${bus}H${trunk}`}V${middle}`),
      line(kind, `M${trunk} ${middle}H${left - 6}`),
      head(kind, left, middle),
    );
  }
  svg.innerHTML = parts.join('');
}
