import { canonicalId, isCoveredBy } from './ids.js';

interface Known {
  readonly id: string;
  readonly aliases: readonly string[];
}

/** Whether `name`, which is an id, an alias or a category, means this placeholder. */
export function means(name: string, { id, aliases }: Known): boolean {
  return [id, ...aliases].some((spelling) => isCoveredBy(spelling, name));
}

/**
 * The list of disabled placeholders once `name` is switched on or off, or nothing if the name is
 * unknown. To enable one of a disabled category, the category gives way to its other members.
 */
export function switchPlaceholder(
  disabled: readonly string[],
  known: readonly Known[],
  name: string,
  enabled: boolean,
): string[] | undefined {
  const meant = known.filter((placeholder) => means(name, placeholder));
  // A module may be gone from the config while its placeholder is still disabled.
  const others = disabled.filter((entry) => canonicalId(entry) !== canonicalId(name));
  if (meant.length === 0 && others.length === disabled.length) return undefined;
  if (!enabled) return [...others, name].sort();

  const rest = others.flatMap((entry) => {
    if (!meant.some((placeholder) => means(entry, placeholder))) return [entry];
    return known.filter((each) => means(entry, each) && !meant.includes(each)).map(({ id }) => id);
  });
  return [...new Set(rest)].sort();
}
