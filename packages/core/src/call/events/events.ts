interface EventBase {
  /** The operation's name, such as `Gists.withId`. */
  operation: string;
  method: string;
  /** The path template, which suits metrics better than the URL. */
  path: string;
  /** Credentials are masked. */
  url: string;
  /** Counts from 1. It is 0 if the call failed before its first attempt. */
  attempt: number;
  /** Milliseconds since the attempt began; for `error`, since the call began. */
  duration: number;
}

/**
 * What happens during a call. `request` and `response` come for each request on the wire, redirects
 * included; `retry` before each wait; `error` once, if the call fails.
 */
export type EthelEvent = EventBase &
  (
    | { type: 'request'; headers: Record<string, string> }
    | { type: 'response'; status: number; headers: Record<string, string> }
    | { type: 'retry'; delay: number; status: number | undefined; error: unknown }
    | { type: 'error'; error: unknown }
  );
