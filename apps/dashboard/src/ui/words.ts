/** `BOSS_BAR` as `Boss bar`. */
export function sentenceCase(constant: string): string {
  const words = constant.replaceAll(/[_-]/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

const LIST = new Intl.ListFormat('en-GB');

/** `a, b and c`, or past `most` of them, `a, b, c and 4 more`. */
export function listed(items: readonly string[], most = Infinity): string {
  const rest = items.length - most;
  return LIST.format(rest > 0 ? [...items.slice(0, most), `${rest} more`] : items);
}
