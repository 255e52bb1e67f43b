const INLINE = new Map([
  ['code', '`'],
  ['strong', '**'],
  ['b', '**'],
  ['em', '_'],
  ['i', '_'],
]);

/** Some descriptions are written in HTML, which is hard to read in a comment. Others stay as they are. */
export function asMarkdown(text: string): string {
  if (!/^\s*<p>/.test(text)) return text;
  return text
    .replace(/<a href="([^"<>\s]*)"[^<>]*>([^<>]*)<\/a>/g, '[$2]($1)')
    .replace(/<\/?(code|strong|b|em|i)>/g, (_, name: string) => INLINE.get(name) ?? '')
    .replace(/<li> ?(<p>)? ?/g, '\n- ')
    .replace(/(<\/p>)? ?<\/li> ?/g, '')
    .replace(/ ?<\/?(p|ul|ol|note|important)> ?/g, '\n\n');
}
