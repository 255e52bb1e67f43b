import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodeText } from '@ethel/tools/usage';
import type { Field } from '../form/field.js';
import type { Session } from '../session/session.js';

export function fieldChanged(session: Session, field: Field): void {
  field.edited = true;
  session.formChanged();
}

export async function editValue(session: Session, field: Field): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'ethel-'));
  const file = join(folder, field.input.kind === 'json' ? 'value.json' : 'value.txt');
  try {
    await writeFile(file, field.editor.text && `${field.editor.text}\n`, { mode: 0o600 });
    await session.host.edit(file);
    // Editors end a file with a line break, which is no part of the value.
    field.editor.text = decodeText(await readFile(file)).replace(/\r?\n$/, '');
    fieldChanged(session, field);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export async function openSource(session: Session): Promise<void> {
  const row = session.tree.list.current;
  const source = (row?.operation ?? row?.branch.endpoints[0])?.source;
  if (!source) throw new Error('There is no source to open for this row.');
  await session.host.edit(source.file, source.line);
  session.say('Press r to reload the SDK.');
}
