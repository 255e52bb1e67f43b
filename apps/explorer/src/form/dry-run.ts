import { messageOf } from '@ethel/tools/usage';
import type { Client, EthelRequest } from '@ethel/core';
import { maskUrl } from '@ethel/core/tooling';
import { requestOf } from '@ethel/tools/internal';
import type { Values } from '@ethel/tools/internal';
import { isExpression } from './expression.js';
import type { Form, Preview } from './form.js';

export interface DryRun {
  request?: EthelRequest;
  preview: Preview;
  /** A field was flagged for the failure. */
  flagged?: boolean;
}

/** Runs the real method up to the transport. Nothing is sent. */
export async function dryRun(client: Client, form: Form, values: Values): Promise<DryRun> {
  try {
    const request = await requestOf(client, form.callable, values);
    return { request, preview: { method: request.method, url: maskUrl(request.url, request) } };
  } catch (error) {
    if (form.blame(error)) return { preview: {}, flagged: true };
    return { preview: { remark: messageOf(error) } };
  }
}

/** What the form would send as it stands. */
export async function previewOf(client: Client, form: Form): Promise<Preview> {
  const values = await form.read('preview');
  if (values) return (await dryRun(client, form, values)).preview;
  const waiting = form.fields.some(
    ({ input, editor, problem }) => problem ?? (input.required && editor.text === ''),
  );
  const deferred = !waiting && Object.values(form.texts).some(isExpression);
  return deferred ? { remark: 'The expression will run when you send.' } : {};
}
