import { Client, bearer, link } from '@ethel/core';
import type { ClientOptions, RequestDraft } from '@ethel/core';
import { Gists } from './gists/gists.js';
import { GistGraph } from './graphql/gist-graph.js';
import { waitForRateLimit } from './rate-limit.js';
import { SANDBOX_PORT, SANDBOX_TOKEN } from './sandbox-defaults.js';
import { User } from './users/user.js';

/** Any of Ethel's client options but `auth`, which the token sets. */
export type GitHubOptions = Partial<Omit<ClientOptions, 'auth'>>;

/** A client for GitHub's gists. */
export class GitHub extends Client {
  /** A client for api.github.com, signed in with `GITHUB_TOKEN` if that is set. */
  static default(): GitHub {
    return new GitHub(environment('GITHUB_TOKEN'));
  }

  /** A client for the sandbox at `url`, or `ETHEL_SANDBOX_URL`, or where `pnpm sandbox` runs. */
  static sandbox(url?: string): GitHub {
    const baseUrl = url ?? environment('ETHEL_SANDBOX_URL') ?? `http://127.0.0.1:${SANDBOX_PORT}`;
    return new GitHub(SANDBOX_TOKEN, { baseUrl });
  }

  /** Without a token, the client can only read. */
  constructor(token?: string, options: GitHubOptions = {}) {
    super({
      retry: { when: waitForRateLimit },
      ...options,
      baseUrl: options.baseUrl ?? 'https://api.github.com',
      auth: token ? bearer(token) : undefined,
    });
  }

  override configure(http: RequestDraft): void {
    http.headers.set('accept', 'application/vnd.github+json');
    http.headers.set('x-github-api-version', '2022-11-28');
  }

  /** Gists, through the REST API. */
  @link(() => Gists)
  get gists(): Gists {
    return this.at(Gists);
  }

  /** One user. */
  @link(() => User)
  user(username: string): User {
    return this.at(User, { username });
  }

  /** Gists, through the GraphQL API. */
  @link(() => GistGraph)
  get graphql(): GistGraph {
    return this.at(GistGraph);
  }
}

function environment(name: string): string | undefined {
  // Browsers have no `process`, and an empty variable counts as unset.
  return globalThis.process?.env[name]?.trim() || undefined;
}
