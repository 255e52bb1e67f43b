/** What a path variable can hold. */
export type PathValue = string | number | bigint | boolean | Date;

/** The names of a template's variables. */
export type PathVariables<Path extends string> =
  Path extends `${string}{${infer Name}}${infer Rest}`
    ? (Name extends `+${infer Bare}` ? Bare : Name) | PathVariables<Rest>
    : never;

/** The values that a template needs, as the arguments that follow it. */
export type PathArguments<Path extends string> = string extends Path
  ? [values?: Record<string, PathValue>]
  : [PathVariables<Path>] extends [never]
    ? []
    : [values: Record<PathVariables<Path>, PathValue>];
