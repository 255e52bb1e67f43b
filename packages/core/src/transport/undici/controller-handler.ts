import { ResponseHandler } from './handler.js';

interface Controller {
  abort(reason: unknown): void;
  pause(): void;
  resume(): void;
}

/**
 * Adds the callbacks that undici 8 requires, since a dispatcher of the user's may come from any
 * version. undici 7 prefers them too, and they are slower, so the global dispatcher goes without.
 */
export class ControllerHandler extends ResponseHandler {
  onRequestStart(controller: Controller): void {
    this.onConnect((reason) => controller.abort(reason));
  }

  onResponseStart(
    controller: Controller,
    status: number,
    headers: Record<string, string | string[]>,
  ): void {
    this.onHeaders(status, Object.entries(headers).flat(), () => controller.resume());
  }

  onResponseData(controller: Controller, chunk: Buffer): void {
    if (!this.onData(chunk)) controller.pause();
  }

  onResponseEnd(): void {
    this.onComplete();
  }

  onResponseError(_controller: unknown, error: unknown): void {
    this.onError(error);
  }
}
