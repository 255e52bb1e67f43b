import type { Command } from 'commander';

/** The subcommands, in the order that help lists them: map, uml, list, check, curl, call, explore, generate. */
export const commands: (() => Command)[] = [
];
