import type { HeaderMap } from '../../http/header-map.js';
import { INSPECT, maskUrl } from '../../http/mask.js';
import type { EthelResponse } from '../../http/messages.js';

/** A response that masks the credentials in its URL when it is printed or turned into JSON. */
export class MaskedResponse implements EthelResponse {
  constructor(
    public status: number,
    public headers: HeaderMap,
    public url: string,
    public data: unknown,
  ) {}

  toJSON(): EthelResponse {
    return { ...(this as EthelResponse), url: maskUrl(this.url) };
  }

  [INSPECT](): EthelResponse {
    return this.toJSON();
  }
}
