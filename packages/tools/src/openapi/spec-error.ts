/** A description that cannot be read, or an SDK that cannot be generated from it as asked. */
export class SpecError extends Error {
  override readonly name = 'SpecError';
  readonly code = 'ETHEL_SPEC';
}
