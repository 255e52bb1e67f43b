import { writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { stringifyJson } from '@ethel/core/tooling';
import { codeOf, displayPath, fileProblem } from '@ethel/tools/usage';
import type { Body } from '../call/body.js';
import { TextInput } from '../input/text-input.js';
import type { Session } from '../session/session.js';
import { confirm } from '../sheets/sheets.js';
import { span } from '../text/line.js';
import { JsonViewer } from '../viewer/json-viewer.js';

/** The value at the cursor as text: a string as it is, anything else as JSON. */
export function selectedText({ selection }: JsonViewer): string {
  return typeof selection === 'string' ? selection : (stringifyJson(selection, 2) ?? 'undefined');
}

export function copyValue(session: Session, body: Body): void {
  const json = body.viewer instanceof JsonViewer ? body.viewer : undefined;
  session.copied = json ? selectedText(json) : Buffer.from(body.content()).toString();
  session.host.copy(session.copied);
  session.say(`Copied ${json?.path || 'the body'}. Ctrl+Y puts it in a field.`);
}

export function askToSave(session: Session, operation: string, body: Body): void {
  const input = new TextInput(`${operation}.${body.extension}`);
  const close = (): void => void (session.prompt = undefined);

  async function save(flag: 'w' | 'wx'): Promise<void> {
    const file = resolve(input.text.trim().replace(/^~(?=[/\\])/, homedir));
    const name = displayPath(file);
    close();
    try {
      await writeFile(file, body.content(), { flag });
      session.say(`Saved ${name}`);
    } catch (error) {
      if (codeOf(error) === 'EEXIST') {
        return confirm(session, 'Replace the file?', [[span(`${name} exists.`)]], 'replace', () =>
          save('w'),
        );
      }
      const missing = codeOf(error) === 'ENOENT';
      session.prompt = prompt;
      throw new Error(
        `Cannot save ${name}: ${missing ? 'its folder does not exist' : fileProblem(error)}.`,
      );
    }
  }

  const prompt: Session['prompt'] = (session.prompt = {
    label: 'Save as ',
    input,
    bindings: [
      { keys: ['enter'], hint: ['enter', 'save'], run: () => save('wx') },
      { keys: ['escape'], hint: ['esc', 'cancel'], run: close },
    ],
  });
}
