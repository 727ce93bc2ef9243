import { sameData } from '../countdown/same-data.js';
import { nearestNamedColor } from './color.js';
import { group, isLeaf, mapStyles, text, type Component } from './component.js';
import { toPlain, toSpans } from './serialize/spans.js';
import type { Style } from './style.js';

const STEPS: readonly ((style: Style) => Style)[] = [
  (style) => (style.color ? { ...style, color: nearestNamedColor(style.color) } : style),
  ({ hover, insertion, shadow, ...style }) => style,
  ({ click, font, ...style }) => style,
];

/**
 * The component itself, then ever plainer versions with the same words, for where space is short:
 * with the sixteen named colours; without hovers; without clicks; in one style; as plain text.
 */
export function* simplifications(component: Component): Generator<Component> {
  yield component;
  let simpler = component;
  for (const step of STEPS) {
    simpler = mapStyles(simpler, step);
    yield mergeNeighbours(simpler);
  }
  yield text(toPlain(component), toSpans(simpler)[0]?.style);
  yield text(toPlain(component));
}

function mergeNeighbours({ content, style, children }: Component): Component {
  const merged: Component[] = [];
  for (const child of children.map(mergeNeighbours)) {
    const last = merged.at(-1);
    if (last && isLeaf(last) && isLeaf(child) && sameData(last.style, child.style)) {
      merged[merged.length - 1] = text(last.content + child.content, last.style);
    } else {
      merged.push(child);
    }
  }
  return content === '' ? group(merged, style) : { content, style, children: merged };
}
