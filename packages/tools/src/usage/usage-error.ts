/** The tools were given something they cannot use. The message says what, and needs no stack. */
export class UsageError extends Error {
  override readonly name: string = 'UsageError';
  readonly code = 'ETHEL_USAGE';
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of anything that was thrown. An SDK may hold another copy of the core's classes. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}
