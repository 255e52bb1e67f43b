import { messageOf } from '@ethel/tools/usage';
import type { Client } from '@ethel/core';
import { baseUrlOf } from '@ethel/core/tooling';
import { buildMap } from '@ethel/tools/internal';
import type { Sdk, SpecOperation } from '@ethel/tools';
import type { MapTree } from '@ethel/tools/internal';

/** An SDK as it was loaded, with its map and a client for one of its environments. */
export interface Project {
  sdk: Sdk;
  spec: SpecOperation[] | undefined;
  map: MapTree;
  environment: string | undefined;
  /** Absent when none could be made. The SDK can still be browsed. */
  client?: Client;
  /** Credentials masked. */
  baseUrl: string;
  /** Why there is no client. */
  problem?: string;
}

export async function openProject(
  sdk: Sdk,
  spec: SpecOperation[] | undefined,
  environment: string | undefined = sdk.environment,
): Promise<Project> {
  const project = { sdk, spec, environment, map: buildMap(sdk.model, spec) };
  try {
    const client = await sdk.createClient(environment);
    return { ...project, client, baseUrl: baseUrlOf(client) };
  } catch (error) {
    return { ...project, baseUrl: '', problem: messageOf(error) };
  }
}
