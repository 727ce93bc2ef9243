/** A reply by its key in `replies.ts`, or by its text where it has none there. */
export class Failure {
  readonly values: unknown[];

  constructor(
    readonly key: string,
    ...values: unknown[]
  ) {
    this.values = values;
  }
}

/** The command was not understood, so none of it ran. */
export class SyntaxFailure extends Failure {
  cursor = 0;
}

const UNQUOTED = /[\w.+-]*/y;
const ID = /[a-z0-9_.:/-]*/y;
const UP_TO_SPACE = /[^ ]*/y;

/** Reads a command from left to right, as strictly as Brigadier. */
export class Reader {
  cursor = 0;

  constructor(readonly input: string) {}

  get isDone() {
    return this.cursor >= this.input.length;
  }

  peek() {
    return this.input[this.cursor];
  }

  fail(key: string, ...values: unknown[]): never {
    throw Object.assign(new SyntaxFailure(key, ...values), { cursor: this.cursor });
  }

  match(stickyPattern: RegExp) {
    stickyPattern.lastIndex = this.cursor;
    const text = stickyPattern.exec(this.input)?.[0] ?? '';
    this.cursor += text.length;
    return text;
  }

  skip(text: string) {
    const isNext = this.input.startsWith(text, this.cursor);
    if (isNext) this.cursor += text.length;
    return isNext;
  }

  expect(text: string) {
    if (!this.skip(text)) this.fail("Expected '%s'", text);
  }

  /** Steps over the one space before an argument. */
  next() {
    if (this.isDone) this.fail('command.unknown.command');
    if (!this.skip(' ')) this.fail('command.expected.separator');
    return this;
  }

  optional<T>(read: () => T) {
    return this.isDone ? undefined : read();
  }

  token() {
    return this.next().match(UP_TO_SPACE);
  }

  literal<T extends string>(...choices: (T | false)[]) {
    const token = this.token();
    if (choices.includes(token as T)) return token as T;
    this.cursor -= token.length;
    return this.fail('command.unknown.argument');
  }

  word() {
    return this.next().match(UNQUOTED) || this.fail('command.unknown.argument');
  }

  /** A word, or anything in quotes. Unlike the other readers, it does not step over a space. */
  string() {
    const quote = this.peek();
    if (quote !== '"' && quote !== "'") return this.match(UNQUOTED);
    let text = '';
    for (this.cursor++; !this.skip(quote); text += this.input[this.cursor++]) {
      if (this.isDone) this.fail('Unclosed quoted string');
      if (this.skip('\\') && this.peek() !== quote && this.peek() !== '\\') {
        this.fail("Invalid escape sequence '\\%s' in quoted string", this.peek());
      }
    }
    return text;
  }

  id() {
    const id = this.next().match(ID);
    if (!/^([\w.-]*:)?[\w./-]+$/.test(id)) this.fail('argument.id.invalid');
    return id.includes(':') ? id : `minecraft:${id}`;
  }

  number(least = -Infinity, most = Infinity) {
    const text = this.next().match(/[0-9.-]*/y);
    const value = text ? Number(text) : NaN;
    return value >= least && value <= most ? value : this.fail("Invalid float '%s'", text);
  }

  integer(least = -(2 ** 31)) {
    const value = this.number(-(2 ** 31), 2 ** 31 - 1);
    if (!Number.isInteger(value)) this.fail("Invalid integer '%s'", value);
    return value >= least ? value : this.fail('argument.integer.low', least, value);
  }

  rest() {
    return this.next().match(/.*/sy);
  }
}
