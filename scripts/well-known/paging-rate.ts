import { readFileSync, writeFileSync } from 'node:fs';
import { generateSdk, readSpec } from '../../packages/tools/dist/index.js';
import type { GeneratedSdk } from '../../packages/tools/dist/index.js';
import type { Described, Vendor } from './descriptions.js';

/** As much of any part of a description as is read here. */
interface Part {
  $ref?: string;
  name?: string;
  in?: string;
  description?: string;
  parameters?: Part[];
  allOf?: Part[];
  schema?: Part;
  requestBody?: Part;
  externalDocs?: { url: string };
  properties?: Parts;
  content?: Parts;
  responses?: Parts;
  paths?: Record<string, Part & Parts>;
}

type Parts = Record<string, Part>;

export interface Rate {
  paged: number;
  enumerated: number;
  /** Of those, the ones that are read as a stream and not page by page. */
  streamed: number;
  /** Those that neither enumerate nor have a note. */
  silent: string[];
  missed: string[];
}

const METHODS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options'];

function describe(document: Part, item: Part, operation: Part, method: string): Described {
  function follow(value: Part = {}): Part {
    if (!value.$ref) return value;
    let target: Part | undefined = document;
    for (const key of value.$ref.split('/').slice(1))
      target = (target as Parts | undefined)?.[decodeURIComponent(key).replaceAll('~1', '/')];
    return follow(target);
  }
  const fieldsOf = (schema?: Part): string[] => [
    ...Object.keys(follow(schema).properties ?? {}),
    ...(follow(schema).allOf ?? []).flatMap(fieldsOf),
  ];
  const parameters = [...(item.parameters ?? []), ...(operation.parameters ?? [])].map(follow);
  const bodies = Object.values(follow(operation.requestBody).content ?? {});
  return {
    method: method.toUpperCase(),
    inputs: [
      ...parameters.filter((each) => each.in !== 'path').map((each) => each.name ?? ''),
      ...bodies.flatMap((media) => fieldsOf(media.schema)),
    ],
    remarks: parameters.map((each) => each.description ?? ''),
    mediaTypes: Object.entries(operation.responses ?? {})
      .filter(([status]) => status.startsWith('2'))
      .flatMap(([, response]) => Object.keys(follow(response).content ?? {})),
    extensions: { ...operation },
  };
}

/**
 * Generates a description's SDK, and counts its paged operations that have an enumerating method.
 * Each is first given a link to documentation, by which its methods are found in the code.
 */
export async function measure(
  vendor: Vendor,
  file: string,
  scratch: string,
): Promise<{ rate: Rate; sdk: GeneratedSdk }> {
  const document = JSON.parse(readFileSync(file, 'utf8')) as Part;
  const paged: string[] = [];
  for (const [path, item] of Object.entries(document.paths ?? {})) {
    for (const method of METHODS) {
      const operation = item[method];
      if (!operation || !vendor.isPaged(describe(document, item, operation, method))) continue;
      operation.externalDocs = { url: `paged:${paged.length}` };
      paged.push(`${method.toUpperCase()} ${path}`);
    }
  }
  writeFileSync(scratch, JSON.stringify(document));
  const sdk = await generateSdk(await readSpec(scratch));

  const code = sdk.files.map((each) => each.code).join('\n');
  const calls = [
    ...code.matchAll(/@see paged:(\d+)\b[^]*?\.(enumerate|executeStream|execute)[<(]/g),
  ];
  const having = (call: string): Set<number> =>
    new Set(calls.filter((match) => match[2] === call).map((match) => Number(match[1])));
  const [enumerated, streamed, single] = [
    having('enumerate'),
    having('executeStream'),
    having('execute'),
  ];
  const isStream = (index: number): boolean =>
    streamed.has(index) && !single.has(index) && !enumerated.has(index);
  const missed = paged.filter((_, index) => !enumerated.has(index) && !isStream(index));
  const noted = sdk.notes.flatMap(({ message, places }) =>
    message.includes('look paged') ? places : [],
  );
  const rate = {
    paged: paged.length,
    enumerated: paged.length - missed.length,
    streamed: paged.filter((_, index) => isStream(index)).length,
    silent: missed.filter((operation) => !noted.includes(operation)),
    missed,
  };
  return { rate, sdk };
}
