import { toPlain } from '../serialize/spans.js';
import { NO_STYLE } from '../style.js';
import { TagArguments, type Effect, type Tag } from '../tags/tag.js';
import { readPlaceholders, type SlotFinder } from './inline.js';
import { render, rendererOf, type Renderer } from './renderer.js';
import type { Behaviour, Values } from './tree.js';

/** An opening tag with its arguments, unquoted. */
export interface TagCall {
  readonly tag: Tag;
  readonly name: string;
  readonly args: readonly string[];
}

/**
 * What the tag does, or why it is not valid. A value fills part of one argument and can never
 * reach another. If the tag makes no sense with that value, it does nothing in that rendering.
 */
export function behaviourOf(
  { tag, name, args }: TagCall,
  findSlot: SlotFinder | undefined,
  readMarkup: (argument: string) => Renderer,
): Behaviour | 'reset' | SyntaxError {
  const markups: Renderer[] = [];
  const markupAt = (index: number): Renderer => (markups[index] ??= readMarkup(args[index] ?? ''));
  const effectWith = (texts: readonly string[], values: Values): Effect | SyntaxError => {
    try {
      return tag.create(new TagArguments(name, texts, (i) => render(markupAt(i), values), args));
    } catch (error) {
      if (error instanceof SyntaxError) return error;
      throw error;
    }
  };

  const plain = args.map((arg) => rendererOf(readPlaceholders(arg, findSlot)));
  const varies = plain.some((renderer) => typeof renderer === 'function');
  const effect = effectWith(args, []);
  if (effect === 'reset') return effect;
  // A refusal quotes the argument at fault. One that is a placeholder may yet get a good value.
  if (effect instanceof SyntaxError && !(varies && /[%{]/.test(effect.message))) return effect;
  if (!varies && !(effect instanceof SyntaxError)) return { effect };

  // Rendering must find no new placeholder and meet no limit.
  args.forEach((_, index) => markupAt(index));
  return {
    effectFor(values) {
      const texts = plain.map((renderer) => toPlain(render(renderer, values)));
      const varied = effectWith(texts, values);
      return varied instanceof SyntaxError || varied === 'reset' ? NO_STYLE : varied;
    },
  };
}
