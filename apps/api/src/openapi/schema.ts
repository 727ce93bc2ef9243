/** Builders for the schemas of what the definition reader checks, which have no DTO classes. */

export type Schema = Record<string, unknown>;

export function refTo(name: string): Schema {
  return { allOf: [{ $ref: `#/components/schemas/${name}` }] };
}

/** It must describe every key of `T` and no other, so a key that is added cannot be forgotten. */
export function objectOf<T>(
  properties: { [K in keyof Required<T>]: Schema },
  required: (keyof T)[] = [],
): Schema {
  return { type: 'object', properties, ...(required.length > 0 && { required }) };
}

export function mapOf(value: Schema, description?: string): Schema {
  return { type: 'object', additionalProperties: value, ...(description && { description }) };
}

export function listOf(items: Schema, description?: string): Schema {
  return { type: 'array', items, description };
}

export function oneOf(values: readonly string[], description?: string): Schema {
  return { type: 'string', enum: [...values], description };
}

export function text(description?: string, example?: string): Schema {
  return { type: 'string', description, example };
}

export function number(description?: string): Schema {
  return { type: 'number', description };
}

export function flag(description?: string): Schema {
  return { type: 'boolean', description };
}
