import type { Operation } from '../../openapi/operations/operation.js';
import type { Notes } from '../notes.js';
import { endpointsBelow } from '../resources/plan-endpoints.js';
import type { EndpointPlan } from '../resources/plan-endpoints.js';
import { commonest } from '../resources/variables.js';
import type { TypeWriter } from '../types/type-writer.js';
import { clientModules } from './client-module.js';
import { credentialsOf } from './credentials.js';
import { endpointModule } from './endpoint-module.js';
import { indexModule } from './index-module.js';
import type { Module } from './module.js';
import { typeModules } from './type-modules.js';

interface Sources {
  types: TypeWriter;
  notes: Notes;
  /** Those that the plan has. */
  operations: Operation[];
}

/** All the files of the SDK that a plan describes. */
export function sdkModules({ types, notes, operations }: Sources, plan: EndpointPlan): Module[] {
  const { spec } = types;
  const server = commonest(operations.map(({ servers }) => servers[0]?.url ?? '')) ?? '';
  const credentials = credentialsOf(spec, operations, server, notes);
  const generation = { spec, types, notes, server, hasAuth: credentials.length > 0 };
  const client = clientModules(generation, plan, credentials);
  const endpoints = endpointsBelow(plan).map((endpoint) => endpointModule(generation, endpoint));
  const modules = [...client, ...endpoints, ...typeModules(types.finish(), endpoints)];
  return [...modules, indexModule(plan.name, modules)];
}
