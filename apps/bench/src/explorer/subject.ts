import { EventEmitter } from 'node:events';
import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises';
import type { Sdk } from '@ethel/tools';
import { readShapes } from '@ethel/tools/internal';
import { openProject } from '../../../explorer/dist/session/project.js';
import { Session } from '../../../explorer/dist/session/session.js';
import { Painter } from '../../../explorer/dist/terminal/painter.js';

// As `ethel explore` does before it loads React.
process.env.NODE_ENV = 'production';
const { mount } = await import('../../../explorer/dist/components/mount.js');

export const SIZE = { columns: 120, rows: 40 };

export interface Cost {
  /** Milliseconds for one key. */
  cpu: number;
  wall: number;
}

/** The built explorer, from the bytes of a key to the bytes for the terminal. */
export class Subject {
  readonly session: Session;
  readonly #keys = new EventEmitter();
  #paints = 0;

  private constructor(session: Session) {
    this.session = session;
    const painter = new Painter(SIZE, () => this.#paints++);
    painter.start();
    mount(session, painter, this.#keys);
  }

  static async open(sdk: Sdk): Promise<Subject> {
    const nothing = (): void => {};
    const host = { size: SIZE, copy: nothing, suspend: nothing, redraw: nothing, quit: nothing };
    const project = { ...(await openProject(sdk)), model: await readShapes(sdk) };
    return new Subject(new Session(project, { ...host, edit: () => Promise.resolve() }));
  }

  /** Presses keys without timing them, and waits for any call or search that they start. */
  async type(keys: string): Promise<void> {
    this.#keys.emit('data', keys);
    if (!keys) return;
    do await sleep(150);
    while (this.#isBusy());
  }

  #isBusy(): boolean {
    const { preparing, response } = this.session;
    const searching = response?.viewer?.position.endsWith('searching…');
    return [preparing, response?.call.busy, searching].some(Boolean);
  }

  async time(keys: string): Promise<Cost> {
    const [paints, cpu, start] = [this.#paints, process.cpuUsage(), performance.now()];
    for (const key of keys) {
      this.#keys.emit('data', key);
      await turn();
    }
    const { user, system } = process.cpuUsage(cpu);
    const wall = (performance.now() - start) / keys.length;
    if (this.#paints - paints < keys.length)
      throw new Error(`A key of ${JSON.stringify(keys)} drew nothing.`);
    return { cpu: (user + system) / 1000 / keys.length, wall };
  }
}
