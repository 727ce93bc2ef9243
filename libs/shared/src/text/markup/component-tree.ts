import type { Component } from '../component.js';
import { inserting } from '../tags/tag.js';
import { readPlaceholders, type SlotFinder } from './inline.js';
import { render, rendererOf } from './renderer.js';
import type { Element } from './tree.js';

/** A finished component as a template, with the placeholders of its text and its hovers' text. */
export function treeOf({ content, style, children }: Component, findSlot: SlotFinder): Element {
  const own =
    typeof content === 'string'
      ? readPlaceholders(content, findSlot)
      : [{ effect: inserting(content), children: [] }];
  const nodes = [...own, ...children.map((child) => treeOf(child, findSlot))];

  const { hover } = style;
  if (hover?.action !== 'show_text') return { effect: style, children: nodes };
  const tip = rendererOf([treeOf(hover.text, findSlot)]);
  return {
    effectFor: (values) => ({ ...style, hover: { ...hover, text: render(tip, values) } }),
    children: nodes,
  };
}
