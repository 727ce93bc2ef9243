import type { Component } from '../component.js';
import { MarkupError, type MarkupProblem } from './problem.js';
import { MarkupReader, type MarkupOptions } from './reader.js';
import { render } from './renderer.js';

/** Reads markup that has no placeholders. Throws a `MarkupError` past the limits. */
export function parse(markup: string, options: MarkupOptions = {}): Component {
  return render(new MarkupReader(markup, options).read(), []);
}

/** What is wrong with a template, judged without knowing which placeholders exist. */
export function checkMarkup(markup: string, options: MarkupOptions = {}): MarkupProblem[] {
  const reader = new MarkupReader(markup, options, () => 0);
  try {
    reader.read();
    return reader.warnings;
  } catch (error) {
    if (error instanceof MarkupError) return [error.problem];
    throw error;
  }
}

/** Markup that shows `text` as it is, but for `§`, which the game always reads as a code. */
export function escapeMarkup(text: string): string {
  return text.replaceAll('§', '').replace(/[\\<&%{$]/g, '\\$&');
}
