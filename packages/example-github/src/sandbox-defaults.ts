/** The port of `pnpm sandbox`. */
export const SANDBOX_PORT: number = 3843;

/** The one token that the sandbox accepts. It works nowhere else. */
export const SANDBOX_TOKEN: string = 'ethel-sandbox-token';
