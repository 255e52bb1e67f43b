import type { MapCoverage, MapFormat } from '@ethel/tools';
import { UsageError } from '@ethel/tools/usage';
import type { Command } from 'commander';
import { examples } from '../program/examples.js';
import { complain, note, warn } from '../program/messages.js';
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

interface MapCommandOptions extends SdkOptions, OutputOptions {
  spec?: string;
  min?: number;
}

const EXTENSIONS: Record<MapFormat, string[]> = {
  tree: ['.txt'],
  json: ['.json'],
  svg: ['.svg'],
  html: ['.html', '.htm'],
  mermaid: ['.mmd', '.mermaid'],
};

function readPercent(text: string): number {
  const percent = Number(/^\s*(\d+(?:\.\d+)?)\s*%?\s*$/.exec(text)?.[1]);
  if (percent <= 100) return percent;
  throw new UsageError(`--min takes a percentage from 0 to 100, such as 80, not "${text}".`);
}

/** A description with no operations is the wrong file, and must not pass for full coverage. */
function isBelow({ implemented, total }: MapCoverage, min: number): boolean {
  return (total === 0 ? 0 : (implemented * 100) / total) < min;
}

async function map(module: string | undefined, options: MapCommandOptions): Promise<void> {
  const format = chooseFormat(options, EXTENSIONS);
  const { spec, min, output } = options;
  if (min !== undefined && spec === undefined) {
    throw new UsageError('--min needs --spec, the description that coverage is measured against.');
  }

  const { model } = await loadFor(module, options, { details: format === 'html' });
  const tools = await import('@ethel/tools/internal');
  const described =
    spec === undefined ? undefined : tools.specOperations(await tools.readSpec(spec));
  const tree = tools.buildMap(model, described);
  const text = tools.renderMap(tree, format, {
    color: colorFor(options),
    sourceRoot: process.cwd(),
  });

  // Set before writing, since a reader such as `head` ends the command when it has seen enough.
  const { coverage } = tree;
  const fails = coverage && min !== undefined && isBelow(coverage, min);
  if (fails) process.exitCode = 1;
  await writeResult(text, output);

  const excess = format === 'mermaid' && tools.mermaidExcess(text);
  if (excess) warn(`This map has ${excess}. Use --format html or svg, which have no limit.`);
  if (fails) complain(`${tools.coverageLine(coverage)}, which is below --min ${min}.`);
  else if (coverage && output) note(tools.coverageLine(coverage));
}

export function mapCommand(): Command {
  return sdkCommand('map', 'Show which paths an SDK covers, and with what code')
    .addOption(formatOption(Object.keys(EXTENSIONS)))
    .addOption(outputOption())
    .option('--spec <file>', "lay the service's OpenAPI description over the map")
    .option('--min <percent>', 'with --spec, exit with 1 below this coverage', readPercent)
    .addHelpText(
      'after',
      examples({
        'ethel map src/client.ts': 'A tree in the terminal',
        'ethel map -o map.html': 'A page to fold, search and zoom, which works offline',
        'ethel map --spec openapi.yaml --min 80': 'Show what is missing, and fail below 80%',
      }),
    )
    .action(map);
}
