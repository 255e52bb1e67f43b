import type { Palette } from './palette.js';

const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(:)?|\b(?:true|false|null)\b|-?\d[\d.e+-]*/g;

/** Colours the keys and values of JSON text. */
export function colorJson(json: string, paint: Palette): string {
  return json.replace(TOKEN, (token, text?: string, colon?: string) => {
    if (text) return colon ? paint.blue(text) + colon : paint.green(text);
    return /^[tfn]/.test(token) ? paint.magenta(token) : paint.yellow(token);
  });
}
