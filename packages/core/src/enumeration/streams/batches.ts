import { createParser } from 'eventsource-parser';
import { DecodeError } from '../../http/errors/errors.js';
import { excerpt } from '../../http/errors/wording.js';
import { parseContentType } from '../../http/content-type.js';
import { isBodyStream } from '../../http/messages.js';
import type { EthelResponse } from '../../http/messages.js';
import { parseJson } from '../../http/json/parse.js';
import type { Settings } from '../../call/options/settings.js';
import { chunksOf } from '../../transport/chunks.js';

/** Takes text as it arrives, and adds each finished item to the batch. */
type Feed = (text: string, isLast: boolean) => void;

/** A stream may be endless, but what must be held at once may not. */
function refuseSize(what: string, status: number, limit: number): never {
  throw new DecodeError(`${what} of the stream is longer than ${limit} characters`, {
    status,
    hint: 'Raise maxResponseBytes.',
  });
}

function eventFeed(batch: unknown[], status: number, { maxResponseBytes }: Settings): Feed {
  let id: string | undefined;
  let followsReturn = false;
  const parser = createParser({
    maxBufferSize: maxResponseBytes,
    onError({ type }) {
      if (type === 'max-buffer-size-exceeded') refuseSize('an event', status, maxResponseBytes);
    },
    onEvent({ event = 'message', data, ...rest }) {
      // By the HTML standard an id holds until the next one.
      id = rest.id ?? id;
      batch.push({ event, id, data });
    },
  });
  return (text) => {
    if (!text) return;
    // The parser would hold a line that ends in CR until it sees whether LF follows.
    const fresh = followsReturn && text.startsWith('\n') ? text.slice(1) : text;
    followsReturn = text.endsWith('\r');
    parser.feed(followsReturn ? `${fresh}\n` : fresh);
  };
}

function lineFeed(
  batch: unknown[],
  status: number,
  { largeIntegers, maxResponseBytes }: Settings,
): Feed {
  let rest = '';
  let count = 0;
  return (text, isLast) => {
    const lines = text.split('\n');
    lines[0] = rest + lines[0];
    rest = isLast ? '' : lines.pop()!;
    for (const line of lines) {
      count++;
      if (!line.trim()) continue;
      try {
        batch.push(parseJson(line, largeIntegers));
      } catch {
        throw new DecodeError(`line ${count} of the stream is not JSON: ${excerpt(line)}`, {
          status,
        });
      }
    }
    if (rest.length > maxResponseBytes) refuseSize(`line ${count + 1}`, status, maxResponseBytes);
  };
}

/** The items of a streamed response, in one batch for each chunk. */
export async function* readBatches(
  { status, headers, data }: EthelResponse,
  settings: Settings,
): AsyncGenerator<unknown[], void> {
  if (status === 204 || !isBodyStream(data)) return;
  const { type } = parseContentType(headers.get('content-type'));
  const isEvents = type === 'text/event-stream';
  if (!isEvents && !/json|^(text\/plain|application\/octet-stream|)$/.test(type)) {
    throw new DecodeError(`${excerpt(type)} is neither an event stream nor NDJSON`, { status });
  }
  const batch: unknown[] = [];
  const feed = (isEvents ? eventFeed : lineFeed)(batch, status, settings);
  const decoder = new TextDecoder();
  try {
    for await (const chunk of chunksOf(data)) {
      feed(decoder.decode(chunk, { stream: true }), false);
      yield batch.splice(0);
    }
    feed(decoder.decode(), true);
  } catch (error) {
    // The items before a bad line are good.
    yield batch;
    throw error;
  }
  yield batch;
}
