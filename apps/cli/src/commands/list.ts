import type { Command } from 'commander';
import { examples } from '../program/examples.js';
import {
  chooseFormat,
  colorFor,
  formatOption,
  outputOption,
  writeResult,
} from '../program/output.js';
import type { OutputOptions } from '../program/output.js';
import { loadFor, sdkCommand } from '../program/sdk-command.js';
import type { SdkOptions } from '../program/sdk-command.js';

async function list(
  module: string | undefined,
  options: SdkOptions & OutputOptions,
): Promise<void> {
  const format = chooseFormat(options, { table: ['.txt'], json: ['.json'] });
  const { model } = await loadFor(module, options);
  if (format === 'json') {
    return writeResult(JSON.stringify({ version: 1, ...model }, undefined, 2), options.output);
  }
  const { renderList } = await import('@ethel/tools/internal');
  const width = options.output ? undefined : process.stdout.columns || undefined;
  await writeResult(renderList(model, { color: colorFor(options), width }), options.output);
}

export function listCommand(): Command {
  return sdkCommand('list', 'List each endpoint with its methods, links and their source')
    .addOption(formatOption(['table', 'json']))
    .addOption(outputOption())
    .addHelpText(
      'after',
      examples({
        'ethel list src/github.ts': 'Browse the classes of an SDK',
        "ethel list --format json | jq -r '.classes[].operations[].name'": 'Name every operation',
      }),
    )
    .action(list);
}
