import { invalid, type Answer, type Resolver } from './provider.js';
import type { PlaceholderContext, SourceKind, SourceOf } from './sources.js';

/** Reads one word of a placeholder. Undefined means that it does not fit. */
export type ArgumentType<T> = (word: string) => T | undefined;

export const ARGUMENT_TYPES = {
  string: (word) => word,
  integer: (word) => (/^[+-]?\d{1,15}$/.test(word) ? Number(word) : undefined),
  number: (word) => (/^[+-]?\d{1,15}(\.\d+)?$/.test(word) ? Number(word) : undefined),
  boolean: (word) => (/^(true|false)$/i.test(word) ? word.toLowerCase() === 'true' : undefined),
} satisfies Record<string, ArgumentType<unknown>>;

/** A handler also answers for the branches below it that have none, and sees their arguments. */
export type Handler<K extends SourceKind, Args> = (
  source: SourceOf<K>,
  args: Args & Readonly<Record<string, unknown>>,
  context: PlaceholderContext,
) => Answer | PromiseLike<Answer>;

type Grow<K extends SourceKind, Args> = (branch: Branch<K, Args>) => unknown;

export interface Branch<K extends SourceKind, Args = unknown> {
  handle(handler: Handler<K, Args>): this;
  /** A fixed word, in any letter case. Literals are tried before arguments. */
  literal(word: string, grow?: Grow<K, Args>): this;
  argument<Name extends string, T>(
    name: Name,
    type: ArgumentType<T>,
    grow?: Grow<K, Args & Record<Name, T>>,
  ): this;
  optional<Name extends string, T>(
    name: Name,
    type: ArgumentType<T>,
    grow?: Grow<K, Args & Partial<Record<Name, T>>>,
  ): this;
}

type Args = Record<string, unknown>;

interface Match {
  handler: Handler<SourceKind, Args>;
  args: Args;
}

class TreeNode {
  private handler?: Match['handler'];
  private readonly literals: { words: string[]; node: TreeNode }[] = [];
  private readonly parameters: {
    name: string;
    type: ArgumentType<unknown>;
    optional: boolean;
    node: TreeNode;
  }[] = [];

  handle(handler: Match['handler']): this {
    this.handler = handler;
    return this;
  }

  literal(word: string, grow?: (node: TreeNode) => unknown): this {
    this.literals.push({ words: wordsOf(word.toLowerCase()), node: grown(grow) });
    return this;
  }

  argument(name: string, type: ArgumentType<unknown>, grow?: (node: TreeNode) => unknown): this {
    this.parameters.push({ name, type, optional: false, node: grown(grow) });
    return this;
  }

  optional(name: string, type: ArgumentType<unknown>, grow?: (node: TreeNode) => unknown): this {
    this.parameters.push({ name, type, optional: true, node: grown(grow) });
    return this;
  }

  match(words: string[], args: Args, inherited?: Match['handler']): Match | undefined {
    const handler = this.handler ?? inherited;
    const [word] = words;
    if (word === undefined && this.handler) return { handler: this.handler, args };

    for (const literal of this.literals) {
      if (!literal.words.every((fixed, i) => fixed === words[i]?.toLowerCase())) continue;
      const match = literal.node.match(words.slice(literal.words.length), args, handler);
      if (match) return match;
    }
    for (const { name, type, optional, node } of this.parameters) {
      const value = word === undefined ? undefined : type(word);
      const match =
        (value !== undefined && node.match(words.slice(1), { ...args, [name]: value }, handler)) ||
        (optional && node.match(words, args, handler));
      if (match) return match;
    }
    return word === undefined && handler ? { handler, args } : undefined;
  }
}

function grown(grow?: (node: TreeNode) => unknown): TreeNode {
  const node = new TreeNode();
  grow?.(node);
  return node;
}

/** Words end at `_`, `/` or a space, unless they are in quotes. */
function wordsOf(argument: string): string[] {
  const words = argument.matchAll(/"([^"]*)"|'([^']*)'|[^_/ ]+/g);
  return Array.from(words, ([bare, double, single]) => double ?? single ?? bare);
}

export function treeResolver<K extends SourceKind>(grow: Grow<K, unknown>): Resolver<K> {
  const root = grown((node) => grow(node as unknown as Branch<K>));
  return (source, argument, context) => {
    const match = root.match(wordsOf(argument), {});
    return match ? match.handler(source, match.args, context) : invalid('No branch fits');
  };
}
