import { parse, text, toPlain, type MarkupOptions, type MarkupProblem } from '../text/index.js';
import type { ComponentLike, Position, Syntax } from '../text/index.js';
import { treeOf } from '../text/markup/component-tree.js';
import type { SlotFinder } from '../text/markup/inline.js';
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
  template: ComponentLike,
  bind: (body: string) => Binding | undefined,
  options: TemplateOptions,
): Compiled {
  const { syntax } = options;
  const source = typeof template === 'string' ? withMessages(template, options) : '';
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

  if (typeof template !== 'string' || syntax === 'plain') {
    const component = typeof template === 'string' ? text(source) : template;
    return { renderer: rendererOf([treeOf(component, findSlot)]), slots, unknown, warnings: [] };
  }
  const reader = new MarkupReader(source, { ...options, syntax }, findSlot);
  return { renderer: reader.read(), slots, unknown, warnings: reader.warnings };
}

function withMessages(template: string, { syntax, messages }: TemplateOptions): string {
  checkLength(template);
  if (!messages) return template;
  return expandMessages(template, messages, (message) =>
    syntax === 'plain' ? toPlain(parse(message)) : message,
  );
}
