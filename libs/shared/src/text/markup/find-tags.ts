/** Where something that looks like a tag stands, with its angle brackets. */
export interface TagRange {
  readonly start: number;
  readonly end: number;
}

/** What the scanner is in. The values are bits, for `seen`. */
enum State {
  Text = 0,
  Tag = 1,
  SingleQuotes = 2,
  DoubleQuotes = 4,
}

const QUOTE_STATES = new Map([
  ["'", State.SingleQuotes],
  ['"', State.DoubleQuotes],
]);

/**
 * Finds tags exactly where MiniMessage does. When a `<` is never closed, the text after it is read
 * again, because its quotes may have hidden real tags. A second reading that comes to the same
 * place in the same state would fail in the same way, so it stops there. That keeps the work linear.
 */
export function findTags(source: string): TagRange[] {
  const tags: TagRange[] = [];
  const seen = new Uint8Array(source.length);
  const lastQuote = { "'": source.lastIndexOf("'"), '"': source.lastIndexOf('"') };
  let state = State.Text;
  let start = 0;

  for (let i = 0; i < source.length || state === State.Tag; i++) {
    if (i >= source.length || (seen[i] ?? 0) & state) {
      [i, state] = [start, State.Text];
      continue;
    }
    seen[i] = (seen[i] ?? 0) | state;
    const character = source.charAt(i);

    if (character === '\\' && isEscapable(source.charAt(i + 1), state)) {
      i++;
      if (state === State.Tag) state = State.Text;
    } else if (state !== State.Text && state !== State.Tag) {
      if (QUOTE_STATES.get(character) === state) state = State.Tag;
    } else if (character === '<') {
      [start, state] = [i, State.Tag];
    } else if (state === State.Tag && character === '>') {
      if (i > start + 1) tags.push({ start, end: i + 1 });
      state = State.Text;
    } else if (state === State.Tag && (character === "'" || character === '"')) {
      if (lastQuote[character] > i) state = QUOTE_STATES.get(character) ?? state;
    }
  }
  return tags;
}

function isEscapable(character: string, state: State): boolean {
  if (state === State.Tag) return character === '<';
  if (character === '\\') return true;
  return state === State.Text ? character === '<' : QUOTE_STATES.get(character) === state;
}
