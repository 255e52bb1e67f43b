import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { Socket } from 'node:net';

const SENDING = 'undici:client:sendHeaders';

interface Sending {
  request: { path: string };
  socket: Socket;
}

/**
 * Holds back an HTTP/1 response whose reader is slow, by leaving its socket unread.
 *
 * undici's own way is to pause its parser. But the undici inside Node 22 and 24 fails an assertion,
 * which ends the process, if the server closes the connection meanwhile (nodejs/undici#5360). That
 * copy is often behind the global dispatcher, and always behind `NODE_USE_ENV_PROXY`.
 */
export class Brake {
  #socket: Socket | undefined;
  #readers: (() => void)[] | undefined;

  /** Call it from `onConnect`, since undici names the socket right after that. */
  constructor(path: string) {
    const listener = (message: unknown): void => {
      const { request, socket } = message as Sending;
      // A proxy may be asked for the whole URL.
      if (request.path.endsWith(path)) this.#socket ??= socket;
    };
    subscribe(SENDING, listener);
    void Promise.resolve().then(() => unsubscribe(SENDING, listener));
  }

  /** Gives false if there is no such socket, as with HTTP/2 or a mock. */
  apply(): boolean {
    if (this.#readers) return true;
    const socket = this.#socket;
    if (!socket || socket.destroyed || !socket.listenerCount('readable')) return false;
    this.#readers = socket.listeners('readable') as (() => void)[];
    for (const reader of this.#readers) socket.off('readable', reader);
    return true;
  }

  release(): void {
    const readers = this.#readers;
    if (!readers) return;
    const socket = this.#socket!;
    this.#readers = undefined;
    for (const reader of readers) socket.on('readable', reader);
    // Later, because the parser may be running now.
    void Promise.resolve().then(() => socket.destroyed || socket.emit('readable'));
  }
}
