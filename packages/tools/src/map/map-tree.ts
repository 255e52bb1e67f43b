import type { SourceDetails } from '../model/model.js';

/** What an SDK does with a path. */
export type MapKind = 'unimplemented' | 'endpoint-only' | 'executing' | 'enumerating';

/** An endpoint class that has a branch's path. */
export interface MapEndpoint extends SourceDetails {
  name: string;
}

/** An operation of the SDK, of the description, or of both. */
export interface MapOperation extends SourceDetails {
  method: string;
  /** The template as the SDK writes it, or as the description does if the SDK lacks it. */
  path: string;
  /** `missing`: only the description has it. `unknown`: the description lacks it. */
  status: 'implemented' | 'missing' | 'unknown';
  /** `Gists.withId`. Absent when it is missing. */
  name?: string;
  /** Its `meta` or its template's query, on a path where operations share a verb, as in RPC. */
  variant?: string;
  enumerating: boolean;
  deprecated: boolean;
}

/** One path, with everything under it. */
export interface MapBranch {
  /** The root's is the base URL, or the client's name if there is none. */
  segment: string;
  path: string;
  kind: MapKind;
  endpoints: MapEndpoint[];
  operations: MapOperation[];
  /** The description's operations here and below. Absent without a description. */
  count?: { total: number; implemented: number };
  children: MapBranch[];
}

/** How much of a description an SDK implements. The lists read `GET /gists/{gist_id}`. */
export interface MapCoverage {
  total: number;
  implemented: number;
  missing: string[];
  unknown: string[];
}

/** An SDK's paths as plain data. Every format of the map is drawn from this. */
export interface MapTree {
  client: string;
  root: MapBranch;
  /** How many paths there are of each kind. */
  kinds: Record<MapKind, number>;
  /** Absent without a description. */
  coverage?: MapCoverage;
}
