import { messageOf } from '@ethel/tools/usage';
import type { Client } from '@ethel/core';
import { baseUrlOf } from '@ethel/core/tooling';
import { buildMap } from '@ethel/tools/internal';
import type { ApiModel, Sdk, SpecOperation } from '@ethel/tools';
import type { MapTree } from '@ethel/tools/internal';
import { withHeaders } from '../form/dry-run.js';
import { withActions } from '../operations/actions.js';

/** What stays the same when the SDK is reloaded. */
export interface Choices {
  spec?: SpecOperation[] | undefined;
  environment?: string | undefined;
  /** Added to every request. */
  headers?: Record<string, string> | undefined;
}

/** An SDK as it was loaded, with its map and a client for one of its environments. */
export interface Project extends Choices {
  sdk: Sdk;
  /** The SDK's model, with its shapes once they are read. */
  model: ApiModel;
  map: MapTree;
  /** Absent when none could be made. The SDK can still be browsed. */
  client?: Client;
  /** Credentials masked. */
  baseUrl: string;
  /** Why there is no client. */
  problem?: string;
}

export async function openProject(
  sdk: Sdk,
  { spec, environment = sdk.environment, headers = {} }: Choices = {},
): Promise<Project> {
  const { model } = sdk;
  const map = withActions(buildMap(model, spec), model);
  const project = { sdk, model, spec, environment, headers, map };
  try {
    const client = await sdk.createClient(environment);
    return { ...project, client: await withHeaders(client, headers), baseUrl: baseUrlOf(client) };
  } catch (error) {
    return { ...project, baseUrl: '', problem: messageOf(error) };
  }
}
