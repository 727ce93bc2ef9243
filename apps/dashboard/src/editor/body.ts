import { sameData } from '#shared/countdown/same-data.js';

/** A definition as the form holds it: any value may be missing, or still be what was typed. */
export type Body = Record<string, unknown>;

export function valueAt(body: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => (value as Body | undefined)?.[key], body);
}

/** A copy with one value changed. `undefined` takes a key out, and with it a mapping left empty. */
export function withValue(body: Body, path: string, value: unknown): Body {
  return (change(body, path.split('.'), value) as Body | undefined) ?? {};
}

function change(parent: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const child = change((parent as Body | undefined)?.[key], rest, value);
  if (Array.isArray(parent)) return parent.with(Number(key), child ?? {});
  const entries = Object.entries({ ...(parent as Body), [key]: child });
  const kept = entries.filter(([, entry]) => entry !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** The paths at which two bodies differ. A list counts as one value. */
export function changedPaths(before: unknown, after: unknown, prefix = ''): string[] {
  if (sameData(before, after)) return [];
  if (!isMapping(before ?? {}) || !isMapping(after ?? {})) return [prefix];
  const keys = Object.keys({ ...(before as Body), ...(after as Body) });
  return keys.flatMap((key) =>
    changedPaths(valueAt(before, key), valueAt(after, key), prefix ? `${prefix}.${key}` : key),
  );
}

/** Puts my changes on top of theirs. Where we both changed a key, theirs stands and it is named. */
export function combine(base: Body, mine: Body, theirs: Body): { body: Body; clashes: string[] } {
  const theirChanges = new Set(changedPaths(base, theirs));
  const clashes: string[] = [];
  let body = theirs;
  for (const path of changedPaths(base, mine)) {
    if (!theirChanges.has(path)) body = withValue(body, path, valueAt(mine, path));
    else if (!sameData(valueAt(mine, path), valueAt(theirs, path))) clashes.push(path);
  }
  return { body, clashes };
}

function isMapping(value: unknown): value is Body {
  return typeof value === 'object' && !Array.isArray(value);
}
