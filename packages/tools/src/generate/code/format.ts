import { format } from 'oxfmt';
import { LINE_WIDTH, wrapComments } from './jsdoc.js';

export async function formatCode(path: string, source: string): Promise<string> {
  const { code, errors } = await format(path, source, {
    singleQuote: true,
    printWidth: LINE_WIDTH,
  });
  const [error] = errors;
  if (error) throw new Error(`The code generated for ${path} is not valid: ${error.message}`);
  return wrapComments(code);
}
