import { TEXT_LIMITS } from '../limits.js';
import { ALL_TAGS, SAFE_TAGS, type Syntax } from '../tags/tag-sets.js';
import type { Tag, TagSet } from '../tags/tag.js';
import { findTags } from './find-tags.js';
import { readInline, type SlotFinder } from './inline.js';
import { markupError, positionAt, type MarkupProblem } from './problem.js';
import { rendererOf, type Renderer } from './renderer.js';
import { behaviourOf, type TagCall } from './tag-call.js';
import { splitTag, unquote } from './tag-parts.js';
import { TreeBuilder, type Behaviour } from './tree.js';

export interface MarkupOptions {
  /** Which meaning wins where the two conflict. The default is `minimessage`. */
  readonly syntax?: Syntax | undefined;
  /** For players' text: only colours, decorations and gradients. Other tags stay as typed. */
  readonly safe?: boolean;
  /** The only tags to read, in place of the standard ones. See `pickTags`. */
  readonly tags?: TagSet;
  /** Whether `&6` and `§6` codes are read. The default is true. */
  readonly legacy?: boolean;
}

/** Text that is being read: the template itself, or an argument of the tag at `anchor`. */
interface Scope {
  readonly tree: TreeBuilder;
  readonly depth: number;
  readonly anchor?: number;
}

const WARNINGS_KEPT = 20;

/** Reads one template. As in MiniMessage, whatever is not a valid tag stays as typed. */
export class MarkupReader {
  readonly warnings: MarkupProblem[] = [];
  private readonly syntax: Syntax;
  private readonly tags: TagSet;

  constructor(
    private readonly source: string,
    private readonly options: MarkupOptions,
    private readonly findSlot?: SlotFinder,
  ) {
    this.syntax = options.syntax ?? 'minimessage';
    this.tags = options.tags ?? (options.safe ? SAFE_TAGS : ALL_TAGS)[this.syntax];
  }

  /** Throws a `MarkupError` past the limits of length and nesting. */
  read(): Renderer {
    checkLength(this.source);
    return this.readMarkup(this.source, 0);
  }

  private readMarkup(markup: string, depth: number, anchor?: number): Renderer {
    const scope: Scope = { tree: new TreeBuilder(), depth, anchor };
    let end = 0;
    for (const range of findTags(markup)) {
      this.addText(markup.slice(end, range.start), end, scope);
      end = range.end;
      const typed = markup.slice(range.start, end);
      if (!this.addTag(typed, anchor ?? range.start, scope))
        this.addText(typed, range.start, scope);
    }
    this.addText(markup.slice(end), end, scope);
    return rendererOf(scope.tree.root);
  }

  private addText(text: string, start: number, { tree, anchor }: Scope): void {
    const findSlot = this.slotsAt((offset) => anchor ?? start + offset);
    const legacy = this.options.legacy ?? true;
    for (const piece of readInline(text, { findSlot, escapes: true, legacy })) {
      if (typeof piece === 'object') tree.applyLegacy(piece);
      else tree.add(piece);
    }
  }

  /** False when `typed` turns out to be text. */
  private addTag(typed: string, offset: number, scope: Scope): boolean {
    if (typed.startsWith('</')) return this.closeTag(typed, offset, scope);
    const selfClosing = this.syntax === 'minimessage' && typed.endsWith('/>');
    const split = splitTag(typed.slice(1, -1), this.syntax);
    const [typedName = '', ...parts] = selfClosing
      ? split.with(-1, split.at(-1)?.slice(0, -1) ?? '')
      : split;
    const name = typedName.toLowerCase();
    const tag = this.tagNamed(name);
    if (!tag) return false;

    const whole = tag.oneArgument && parts.length > 0 && !/['"]\/>$/.test(typed.slice(-3));
    const args = (whole ? [typed.slice(name.length + 2, -1)] : parts).map(this.unquote);
    const depth = scope.depth + scope.tree.depth + 1;
    const effect = this.effectOf({ tag, name, args }, depth, offset);
    if (effect === undefined) return false;

    if (effect === 'reset') scope.tree.reset();
    else if (tag.standalone || (selfClosing && !whole)) scope.tree.add({ ...effect, children: [] });
    else {
      this.checkDepth(depth, offset);
      scope.tree.open({ ...effect, children: [] }, [name, ...args]);
    }
    return true;
  }

  private closeTag(typed: string, offset: number, { tree }: Scope): boolean {
    if (typed === '</>') return this.syntax === 'simplified' && tree.close([]);
    const [typedName = '', ...args] = splitTag(typed.slice(2, -1), this.syntax).map(this.unquote);
    const name = typedName.toLowerCase();
    const tag = this.tagNamed(name);
    if (!tag) return false;
    if (tree.close([name, ...args]) || typedName === 'reset' || typedName === 'r') return true;
    this.warn(offset, `</${name}> closes no open tag, so it is shown as typed`);
    return false;
  }

  private effectOf(call: TagCall, depth: number, offset: number): Behaviour | 'reset' | undefined {
    const behaviour = behaviourOf(
      call,
      this.slotsAt(() => offset),
      (argument) => {
        this.checkDepth(depth, offset);
        return this.readMarkup(argument, depth, offset);
      },
    );
    if (!(behaviour instanceof SyntaxError)) return behaviour;
    this.warn(offset, `<${call.name}> is shown as typed, because ${behaviour.message}`);
    return undefined;
  }

  private tagNamed(name: string): Tag | undefined {
    return this.tags.get(/^#[0-9a-f]+$/.test(name) ? '#' : name);
  }

  /** The slot finder, with offsets in a part of the template turned into offsets in the whole. */
  private slotsAt(toTemplate: (offset: number) => number): SlotFinder | undefined {
    const { findSlot } = this;
    return findSlot && ((body, typed, offset) => findSlot(body, typed, toTemplate(offset)));
  }

  private checkDepth(depth: number, offset: number): void {
    if (depth <= TEXT_LIMITS.depth) return;
    const message = `Tags are nested more than ${TEXT_LIMITS.depth} deep; close some of them`;
    throw markupError(this.source, offset, message);
  }

  private warn(offset: number, message: string): void {
    if (this.warnings.length >= WARNINGS_KEPT) return;
    this.warnings.push({ severity: 'warning', message, ...positionAt(this.source, offset) });
  }

  private readonly unquote = (part: string): string => unquote(part, this.syntax);
}

export function checkLength(source: string): void {
  const { length } = TEXT_LIMITS;
  if (source.length <= length) return;
  const message = `The text is too long: ${source.length} characters, and the limit is ${length}`;
  throw markupError(source, length, message);
}
