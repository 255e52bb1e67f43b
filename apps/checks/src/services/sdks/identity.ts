import { Client, Endpoint, endpoint, get, link } from '@ethel/core';

@endpoint('/me')
export class Account extends Endpoint {
  @get()
  get(): Promise<{ sub: string }> {
    return this.execute();
  }
}

/** An OpenID provider's own API. All of the sign-in is in the client's `auth`. */
export class Identity extends Client {
  @link(() => Account)
  get account(): Account {
    return this.at(Account);
  }
}
