import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inCheckout } from '../checkout.js';
import { readPage } from './pages.js';

/** Writes the named code blocks of a page as files, and imports one of them. */
export async function importBlock<Module>(path: string, name: string): Promise<Module> {
  const folder = inCheckout(`apps/checks/.cache/modules/${path}`);
  await mkdir(folder, { recursive: true });
  for (const block of readPage(path).blocks)
    if (block.name) await writeFile(join(folder, block.name), block.code);
  return (await import(join(folder, name))) as Module;
}
