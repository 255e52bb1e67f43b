import type { Client } from '@ethel/core';
import { Option } from 'commander';

/** `-H`, which may be repeated. Its lines are in the option `header`. */
export function headerOption(): Option {
  return new Option(
    '-H, --header <header>',
    "add a header, as in -H 'accept: text/csv'; may be repeated",
  ).argParser((line: string, earlier: string[] | undefined) => [...(earlier ?? []), line]);
}

/** A client whose calls carry the headers of `-H`. */
export async function withHeaders(client: Client, lines: string[] | undefined): Promise<Client> {
  if (!lines) return client;
  const { readHeaders, withExtraHeaders } = await import('@ethel/tools/internal');
  return withExtraHeaders(client, readHeaders(lines));
}
