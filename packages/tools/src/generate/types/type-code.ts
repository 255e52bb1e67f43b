/** A TypeScript type as code, kept as the members of a union so that it can be combined. */
export type TypeCode = readonly Member[];

interface Member {
  code: string;
  /** An intersection needs brackets where it is an array's element. */
  compound?: boolean;
}

export function simple(code: string): TypeCode {
  return [{ code }];
}

export const UNKNOWN = simple('unknown');
export const ANY_OBJECT = simple('Record<string, unknown>');

export function print(type: TypeCode): string {
  return type.map(({ code }) => code).join(' | ') || 'never';
}

export function is(type: TypeCode, other: TypeCode): boolean {
  return type.length === other.length && print(type) === print(other);
}

export function union(types: TypeCode[]): TypeCode {
  const members = new Map(types.flat().map((member) => [member.code, member]));
  if (members.has('unknown')) return UNKNOWN;
  const rank = ({ code }: Member): number => ['null', 'undefined'].indexOf(code);
  return [...members.values()].sort((a, b) => rank(a) - rank(b));
}

export function intersection(types: TypeCode[]): TypeCode {
  const known = [...new Map(types.map((type) => [print(type), type])).values()].filter(
    (type) => !is(type, UNKNOWN),
  );
  const telling = known.filter((type) => !is(type, ANY_OBJECT));
  if (telling.length < 2) return telling[0] ?? known[0] ?? UNKNOWN;
  const code = telling
    .map((type) => (type.length > 1 ? `(${print(type)})` : print(type)))
    .join(' & ');
  return [{ code, compound: true }];
}

export function arrayOf(type: TypeCode): TypeCode {
  const bracketed = type.length > 1 || type[0]?.compound;
  return simple(bracketed ? `(${print(type)})[]` : `${print(type)}[]`);
}

/** Whether it is one object type written out, which an interface can declare. */
export function isObjectLiteral(type: TypeCode): boolean {
  const [only] = type;
  return type.length === 1 && !only?.compound && /^\{.*\}$/s.test(only?.code ?? '');
}

export function holdsObjectLiteral(type: TypeCode): boolean {
  return print(type).includes('{\n');
}

export function withoutNull(type: TypeCode): TypeCode {
  return type.length > 1 ? type.filter(({ code }) => code !== 'null') : type;
}
