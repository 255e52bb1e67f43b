/** The user whom the sandbox's token signs in. */
export const VIEWER: string = 'sandbox-user';

export const USERS: readonly string[] = [
  VIEWER,
  'shell-notes',
  'query-corner',
  'dotfile-drawer',
  'tiny-tools',
];

/** The login as it is registered. Logins are case-insensitive. */
export function findUser(login: string): string | undefined {
  return USERS.find((user) => user === login.toLowerCase());
}
