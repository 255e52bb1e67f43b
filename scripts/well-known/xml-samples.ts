// Fills every field of a schema, as a value and as AWS writes it in XML. The official clients read
// the same XML by their own models, so a slip here shows as a difference.

export interface Schema {
  $ref?: string;
  allOf?: Schema[];
  type?: string;
  format?: string;
  description?: string;
  enum?: string[];
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema;
  xml?: { name?: string; wrapped?: boolean };
}

export interface Sample {
  value: unknown;
  xml: string;
}

export const tag = (name: string, inner: string): string => `<${name}>${inner}</${name}>`;

export function samplesOf(schemas: Record<string, Schema>) {
  function flat(schema: Schema = {}): Schema {
    if (schema.$ref) return flat(schemas[schema.$ref.replace(/.*\//, '')]);
    return Object.assign({}, ...(schema.allOf ?? []).map(flat), schema) as Schema;
  }

  /** Each list has `length` items. Maps are left out of requests, which cannot take them. */
  function sample(
    written: Schema,
    length: number,
    hasMaps: boolean,
    depth = 0,
  ): Sample | undefined {
    const { type, format, items, properties, additionalProperties, enum: choices } = flat(written);
    const inner = (schema: Schema) => sample(schema, length, hasMaps, depth + 1);
    if (depth > 8) return undefined;
    if (items) {
      const item = inner(items);
      const xml = item && tag(flat(items).xml?.name ?? 'member', item.xml).repeat(length);
      return item && { value: Array.from({ length }, () => item.value), xml: `\n${xml}` };
    }
    if (additionalProperties) {
      const item = hasMaps ? inner(additionalProperties) : undefined;
      const xml = tag('entry', tag('key', 'a b') + tag('value', item?.xml ?? ''));
      return item && { value: { 'a b': item.value }, xml };
    }
    if (type === 'object') {
      const fields = Object.entries(properties ?? {}).flatMap(([key, schema]) => {
        const field = inner(schema);
        return field ? [{ ...field, key, name: flat(schema).xml?.name ?? key }] : [];
      });
      return {
        value: Object.fromEntries(fields.map(({ key, value }) => [key, value])),
        xml: fields.map(({ name, xml }) => tag(name, xml)).join('\n'),
      };
    }
    if (format === 'date-time') {
      const xml = '2026-01-02T03:04:05.678Z';
      return { value: new Date(xml), xml };
    }
    // Bytes are described as text, and only their description says otherwise.
    if (type === 'string' && /base-?(32|64)/i.test(flat(written).description ?? ''))
      return { value: 'MDA3', xml: 'MDA3' };
    const value = { boolean: length > 1, integer: 7, number: 1.5 }[type ?? ''] ?? choices?.[0];
    if (value !== undefined) return { value, xml: String(value) };
    return length > 1
      ? { value: '007', xml: '007' }
      : { value: 'a <é> & b+', xml: 'a &lt;&#233;&gt; &amp; b+' };
  }
  return { flat, sample };
}
