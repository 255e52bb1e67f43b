import { render } from 'ink';
import type { Instance } from 'ink';
import type { Session } from '../session/session.js';
import type { Painter } from '../terminal/painter.js';
import { App } from './app.js';

/** Starts ink on a session. With `debug`, ink hands over each whole frame and draws nothing itself. */
export function mount(session: Session, painter: Painter, keys: NodeJS.EventEmitter): Instance {
  return render(<App session={session} />, {
    stdin: keys as NodeJS.ReadStream,
    stdout: painter as unknown as NodeJS.WriteStream,
    debug: true,
    exitOnCtrlC: false,
    patchConsole: false,
  });
}
