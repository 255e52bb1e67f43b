const FARTHEST_MOVE: number = 60;

/** The point of a line that is nearest to a place, if it is close. */
function nearestPoint(line: SVGPathElement, x: number, y: number): DOMPoint | undefined {
  const distance = (point: DOMPoint): number => Math.hypot(point.x - x, point.y - y);
  const length = line.getTotalLength();
  let best = length / 2;
  for (let step = length / 4; step > 2; step /= 2) {
    const tried = [best - step, best, best + step];
    const distances = tried.map((at) => distance(line.getPointAtLength(at)));
    best = tried[distances.indexOf(Math.min(...distances))]!;
  }
  const point = line.getPointAtLength(best);
  return distance(point) < FARTHEST_MOVE ? point : undefined;
}

/** Mermaid puts a label at a corner of its edge's route, and the curved line cuts that corner. */
export function putLabelsOnLines(edges: { parts: Element[] }[]): void {
  // All are measured before any is moved, or each measurement would lay the page out again.
  const moves = edges.flatMap(({ parts }) => {
    const line = parts.find((part) => part instanceof SVGPathElement);
    const label = parts.find((part) => part.textContent)?.closest<SVGGElement>('g.edgeLabel');
    const place = label?.transform.baseVal[0];
    const point = line && place && nearestPoint(line, place.matrix.e, place.matrix.f);
    return point ? [{ place, point }] : [];
  });
  for (const { place, point } of moves) place.setTranslate(point.x, point.y);
}
