import { isCredential } from '../../http/mask.js';
import type { EthelRequest } from '../../http/messages.js';
import { secretsOf } from '../../http/secrets.js';
import { queryPairs, splitQuery } from '../../http/url.js';

const pairsIn = (url: string): string[][] => queryPairs(splitQuery(url)[1]);

/**
 * The parameters of a next link in which the server repeats the request's credentials. What the
 * request took from the link that it `followed` is the server's own, even if it is named `token`.
 */
export function echoedCredentials(
  link: string,
  request: EthelRequest,
  followed: string = '',
): string[] {
  const given = pairsIn(followed).map(([, value]) => value);
  const secrets = secretsOf(request).filter((secret) => !given.includes(secret));
  return pairsIn(link)
    .filter(
      ([name, value]) =>
        request.credentials.includes(name!) ||
        // A very short secret could equal a page number.
        (secrets.includes(value!) && (value!.length > 5 || isCredential(name!))),
    )
    .map(([name]) => name!);
}
