type Callback = (error?: Error | null) => void;

/** Diverts what an SDK prints, which would tear the screen, until the returned function is called. */
export function divertOutput(
  streams: NodeJS.WriteStream[],
  onText: (text: string) => void,
): () => void {
  const originals = streams.map((stream) => Object.getOwnPropertyDescriptor(stream, 'write'));
  for (const stream of streams) {
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      const done = rest.find((argument): argument is Callback => typeof argument === 'function');
      process.nextTick(() => {
        onText(Buffer.from(chunk).toString());
        done?.();
      });
      return true;
    };
  }
  return () =>
    streams.forEach((stream, index) => {
      const original = originals[index];
      if (original) Object.defineProperty(stream, 'write', original);
      else Reflect.deleteProperty(stream, 'write');
    });
}
