import { join } from 'node:path';
import type { GeneratedSdk } from '@ethel/tools';
import { escapeLine, plural } from '@ethel/tools/usage';
import { Command } from 'commander';
import { examples } from '../program/examples.js';
import { note } from '../program/messages.js';

interface Options {
  output: string;
  name?: string;
  tag?: string[];
  force?: boolean;
}

export function generateCommand(): Command {
  return new Command('generate')
    .summary('Write an SDK from an OpenAPI description')
    .description('Write an SDK, for you to own and edit, from an OpenAPI description.')
    .usage('<spec> -o <folder> [options]')
    .argument('<spec>', 'an OpenAPI 3.0, 3.1 or Swagger 2.0 file, JSON or YAML')
    .requiredOption('-o, --output <folder>', 'where to write the SDK')
    .option('--name <Class>', "the client's class (default: from the description's title)")
    .option('--tag <name...>', 'keep only the operations with one of these tags')
    .option('--force', 'overwrite files that exist')
    .addHelpText(
      'after',
      examples({
        'ethel generate openapi.yaml -o src/sdk': 'The whole service',
        'ethel generate github.json -o src/github --name GitHub --tag gists issues': 'Part of it',
      }),
    )
    .action(async (file: string, { output, name, tag, force }: Options) => {
      const { generateSdk, readSpec, writeSdk } = await import('@ethel/tools');
      const sdk = await generateSdk(await readSpec(file), { name, tags: tag });
      await writeSdk(sdk, output, { force });
      note(report(sdk, output));
    });
}

function report({ name, operations, files, notes }: GeneratedSdk, folder: string): string {
  const listed = notes.map(({ message, places }) =>
    [`- ${escapeLine(message)}`, ...places.map((place) => `    ${escapeLine(place)}`)].join('\n'),
  );
  const client = join(folder, 'client.ts');
  return [
    ...(listed.length > 0 ? [`Not expressed in the SDK:\n${listed.join('\n')}\n`] : []),
    `Wrote ${name} to ${folder}: ${plural(operations, 'operation')} in ${plural(files.length, 'file')}.`,
    `Once @ethel/core is installed there, see it with: ethel map ${/^[\w./\\:-]+$/.test(client) ? client : `'${client.replaceAll("'", "'\\''")}'`}`,
  ].join('\n');
}
