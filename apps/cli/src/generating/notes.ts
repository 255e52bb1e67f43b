import type { GeneratedSdk } from '@ethel/tools';
import { escapeLine, plural } from '@ethel/tools/usage';

const PLACES_SHOWN = 3;

/** The generator's notes as lines for a terminal, or the empty string if there are none. */
export function describeNotes(notes: GeneratedSdk['notes']): string {
  if (notes.length === 0) return '';
  const lines = notes.flatMap(({ message, places }) => {
    // Replacing a single line by a count would save nothing.
    const shown = places.length > PLACES_SHOWN + 1 ? places.slice(0, PLACES_SHOWN) : places;
    const left = places.length - shown.length;
    return [
      `- ${escapeLine(message)}`,
      ...shown.map((place) => `    ${escapeLine(place)}`),
      ...(left > 0 ? [`    and ${plural(left, 'more', 'more')}`] : []),
    ];
  });
  return `Notes:\n${lines.join('\n')}\n`;
}
