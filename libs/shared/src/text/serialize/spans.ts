import type { Component, GameContent } from '../component.js';
import { inherit, NO_STYLE, type Style } from '../style.js';

/** A stretch of text with everything that it inherits worked out. */
export interface Span {
  readonly text: string;
  readonly style: Style;
}

/** The component flattened, with stand-ins for the content that only a game can fill in. */
export function toSpans(component: Component): Span[] {
  const spans: Span[] = [];
  const visit = ({ content, style: own, children }: Component, outer: Style): void => {
    const style = inherit(outer, own);
    const text = typeof content === 'string' ? content : standIn(content);
    if (text !== '') spans.push({ text, style });
    for (const child of children) visit(child, style);
  };
  visit(component, NO_STYLE);
  return spans;
}

export function toPlain({ content, children }: Component): string {
  let plain = typeof content === 'string' ? content : standIn(content);
  for (const child of children) plain += toPlain(child);
  return plain;
}

function standIn(content: GameContent): string {
  switch (content.type) {
    case 'translatable':
      return fillIn(content.fallback ?? content.key, content.args);
    case 'keybind':
      return content.key;
    case 'selector':
      return content.pattern;
    default:
      return '';
  }
}

/** Each argument is used once, so that nested translations cannot multiply the text. */
function fillIn(format: string, args: readonly Component[]): string {
  const unused = new Map(args.entries());
  let next = 0;
  return format.replace(/%(?:(\d{1,3})\$)?s|%%/g, (typed, position?: string) => {
    if (typed === '%%') return '%';
    const index = position ? Number(position) - 1 : next++;
    const argument = unused.get(index);
    unused.delete(index);
    return argument ? toPlain(argument) : typed;
  });
}
