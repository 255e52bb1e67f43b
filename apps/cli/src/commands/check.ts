import type { Command } from 'commander';
import { examples } from '../program/examples.js';
import { colorFor, writeResult } from '../program/output.js';
import { loadFor, sdkCommand } from '../program/sdk-command.js';
import type { SdkOptions } from '../program/sdk-command.js';

const RULES = `
Errors, which exit with 1:
  duplicate-operation  two operations send one verb to one path
  missing-argument     a path variable has no argument
  wrong-variable       a parameter's name shows that it fills the wrong variable
  ambiguous-path       two classes' paths differ only in their variables' names

Warnings, which do not:
  ambiguous-path       two classes have the very same path
  unreached-endpoint   no client's links lead to an endpoint`;

async function check(module: string | undefined, options: SdkOptions): Promise<void> {
  const { model } = await loadFor(module, options);
  const { checkApi, renderFindings } = await import('@ethel/tools/internal');
  const findings = checkApi(model);
  if (findings.some(({ severity }) => severity === 'error')) process.exitCode = 1;
  await writeResult(renderFindings(model, findings, colorFor({})));
}

export function checkCommand(): Command {
  return sdkCommand('check', "Find mistakes in an SDK's paths, parameters and links")
    .addHelpText('after', RULES)
    .addHelpText('after', examples({ 'ethel check src/github.ts': 'Check an SDK, in CI too' }))
    .action(check);
}
