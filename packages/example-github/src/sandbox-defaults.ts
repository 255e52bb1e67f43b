/** The port of `pnpm sandbox`. */
export const SANDBOX_PORT: number = 3843;

/** The one token that the sandbox accepts. It is worth nothing anywhere else. */
export const SANDBOX_TOKEN: string = 'ethel-sandbox-token';
