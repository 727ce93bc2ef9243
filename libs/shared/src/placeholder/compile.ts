import { parse, toPlain, type MarkupOptions, type MarkupProblem } from '../text/index.js';
import type { Position, Syntax } from '../text/index.js';
import { readPlaceholders, type SlotFinder } from '../text/markup/inline.js';
import { positionAt } from '../text/markup/problem.js';
import { checkLength, MarkupReader } from '../text/markup/reader.js';
import { rendererOf, type Renderer } from '../text/markup/renderer.js';
import { argumentBinding, type Binding } from './binding.js';
import { expandMessages } from './messages.js';

export interface TemplateOptions extends Omit<MarkupOptions, 'syntax'> {
  /** `plain` reads placeholders and nothing else, as for a command. */
  readonly syntax?: Syntax | 'plain' | undefined;
  /** The markup behind `{prefix}` and `{translate:key}`. Positions count with it put in. */
  readonly messages?: Readonly<Record<string, string>>;
  /** Placeholders whose values each rendering brings, in the context's `values`. */
  readonly arguments?: readonly string[];
}

/** Something spelt like a placeholder that is not one, and so is shown as typed. */
export interface UnknownPlaceholder extends Position {
  readonly typed: string;
}

export interface Compiled {
  readonly renderer: Renderer;
  readonly slots: readonly { readonly typed: string; readonly binding: Binding }[];
  readonly unknown: readonly UnknownPlaceholder[];
  readonly warnings: readonly MarkupProblem[];
}

const UNKNOWN_KEPT = 20;

export function compile(
  template: string,
  bind: (body: string) => Binding | undefined,
  options: TemplateOptions,
): Compiled {
  checkLength(template);
  const { syntax, messages } = options;
  const prepare = (message: string): string =>
    syntax === 'plain' ? toPlain(parse(message)) : message;
  const source = messages ? expandMessages(template, messages, prepare) : template;

  const slots: Compiled['slots'][number][] = [];
  const slotsByText = new Map<string, number>();
  const unknown: UnknownPlaceholder[] = [];

  const findSlot: SlotFinder = (body, typed, offset) => {
    if (slotsByText.has(typed)) return slotsByText.get(typed);
    const binding = options.arguments?.includes(body) ? argumentBinding(body) : bind(body);
    if (binding) {
      slotsByText.set(typed, slots.length);
      return slots.push({ typed, binding }) - 1;
    }
    const isNew = unknown.length < UNKNOWN_KEPT && !unknown.some((u) => u.typed.endsWith(typed));
    if (isNew && !/\s/.test(body)) unknown.push({ typed, ...positionAt(source, offset) });
    return undefined;
  };

  if (syntax === 'plain') {
    const renderer = rendererOf(readPlaceholders(source, findSlot));
    return { renderer, slots, unknown, warnings: [] };
  }
  const reader = new MarkupReader(source, { ...options, syntax }, findSlot);
  return { renderer: reader.read(), slots, unknown, warnings: reader.warnings };
}
