import { stripVTControlCharacters, styleText } from 'node:util';

type Style = Parameters<typeof styleText>[0];

/** Colours text for standard output, unless that is no terminal or NO_COLOR is set. */
export function paint(style: Style, text: string): string {
  return styleText(style, text, { stream: process.stdout });
}

export function print(...lines: string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(''));
}

/** For remarks that are not the command's result, and so stay out of a pipe. */
export function remark(message: string): void {
  process.stderr.write(`${message}\n`);
}

/** Prints `data` under `--json`, and otherwise the lines that are meant for people. */
export function show(options: { json?: boolean }, data: unknown, lines: () => string[]): void {
  print(...(options.json ? [JSON.stringify(data, undefined, 2)] : lines()));
}

/** Text from elsewhere, such as a server's reply, must not move the cursor or start a line. */
export function inert(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

export function columns(rows: string[][]): string[] {
  const width = (cell = ''): number => stripVTControlCharacters(cell).length;
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, width(cell))));
  return rows.map((row) =>
    row
      .map((cell, at) => cell + ' '.repeat((widths[at] ?? 0) - width(cell)))
      .join('  ')
      .trimEnd(),
  );
}

/** Rows under a heading, or the sentence `whenEmpty`. */
export function table(heading: string[], rows: string[][], whenEmpty: string): string[] {
  if (rows.length === 0) return [whenEmpty];
  return columns([heading.map((title) => paint('dim', title.toUpperCase())), ...rows]);
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

export function hasColors(): boolean {
  return paint('red', '.') !== '.';
}
