import type { EthelRequest } from '@ethel/core';
import { bodyArguments, readBody } from './body.js';
import { Secrets } from './secrets.js';
import { quote, word } from './shell.js';
import type { Piece } from './shell.js';

export interface CurlCommand {
  command: string;
  /** The shell variables that it needs. */
  variables: string[];
}

function methodOption(method: string, hasBody: boolean): string[] {
  // With `--request HEAD`, curl would wait for a body that never comes.
  if (method === 'HEAD' && !hasBody) return ['--head'];
  if (method === 'GET' && !hasBody) return [];
  return [`--request ${/^\w+$/.test(method) ? method : quote(method)}`];
}

/** Header values travel as Latin-1, where a shell would write UTF-8. */
function latin1(piece: Piece): Piece {
  return typeof piece === 'string' && /[^ -~]/.test(piece)
    ? { bytes: Buffer.from(piece, 'latin1') }
    : piece;
}

function headerOptions(request: EthelRequest, hasBody: boolean, secrets: Secrets): string[] {
  const { headers, method } = request;
  const lines = [...headers].map(([name, value]) =>
    // To curl, `name:` removes a header and `name;` sends an empty one.
    value.trim() === ''
      ? quote(`${name};`)
      : word([`${name}: `, ...secrets.header(name, value).map(latin1)]),
  );
  // Left alone, curl would call the body a form.
  if (hasBody && !headers.has('content-type')) lines.push(quote('content-type:'));
  if (!hasBody && /^(POST|PUT|PATCH)$/.test(method) && !headers.has('content-length')) {
    lines.push(quote('content-length: 0'));
  }
  return lines.map((line) => `--header ${line}`);
}

/** A command for a POSIX shell that sends what Ethel would. */
export async function curlCommand(
  request: EthelRequest,
  showSecrets: boolean,
): Promise<CurlCommand> {
  const secrets = new Secrets(request, showSecrets);
  const hasBody = request.body !== undefined;
  const first = [
    'curl',
    ...methodOption(request.method, hasBody),
    ...(/[[\]{}]/.test(request.url) ? ['--globoff'] : []),
    word(secrets.url()),
  ];
  const headers = headerOptions(request, hasBody, secrets);
  const body = hasBody ? bodyArguments(await readBody(request), secrets) : undefined;
  const lines = [
    first.join(' '),
    ...headers,
    ...(body ? [body.option] : []),
    ...(request.headers.has('accept-encoding') ? ['--compressed'] : []),
  ];
  const curl = lines.join(' \\\n  ');
  return { command: body?.feed ? `${body.feed} |\n${curl}` : curl, variables: secrets.variables };
}
