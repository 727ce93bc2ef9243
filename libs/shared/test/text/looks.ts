import { toSpans, type Component, type Style } from '#shared/text/index.js';

/** A component as `[text, style]` pairs, with neighbours of one style run together. */
export function looks(component: Component): [string, Style][] {
  const runs: [string, Style][] = [];
  for (const { text, style } of toSpans(component)) {
    const last = runs.at(-1);
    if (last && JSON.stringify(last[1]) === JSON.stringify(style)) last[0] += text;
    else runs.push([text, style]);
  }
  return runs;
}

export function colorsOf(component: Component): (string | undefined)[] {
  return toSpans(component).map(({ style }) => style.color);
}
