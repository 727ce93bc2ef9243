import './game-text.css';
import type { CSSProperties, ReactNode } from 'react';
import { rgbOf, toPlain, toSpans, type Component, type Style } from '#shared/text/index.js';

/** A component as the game draws it. Its text only ever becomes text nodes. */
export function GameText({ children }: { children: Component }): ReactNode {
  return (
    <span className="game-text">
      {toSpans(children).map(({ text, style }, index) => (
        <span
          key={index}
          style={cssOf(style)}
          title={style.hover?.action === 'show_text' ? toPlain(style.hover.text) : undefined}
        >
          {style.obfuscated ? scrambled(text) : text}
        </span>
      ))}
    </span>
  );
}

function cssOf({
  color = 'white',
  shadow,
  bold,
  italic,
  underlined,
  strikethrough,
}: Style): CSSProperties {
  const rgb = rgbOf(color);
  // A shadow is the text's colour at a quarter of its brightness, unless it is given.
  const argb = shadow ?? 0xff000000 | ((rgb & 0xfcfcfc) >> 2);
  return {
    color: cssColour(0xff000000 | rgb),
    textShadow: `0.125em 0.125em ${cssColour(argb)}`,
    fontWeight: bold ? 'bold' : undefined,
    fontStyle: italic ? 'italic' : undefined,
    textDecorationLine: `${underlined ? 'underline' : ''} ${strikethrough ? 'line-through' : ''}`,
  };
}

function cssColour(argb: number): string {
  const digits = (argb >>> 0).toString(16).padStart(8, '0');
  return `#${digits.slice(2)}${digits.slice(0, 2)}`;
}

const EVEN_WIDTH = 'ABCDEFGHJKLMNOPQRSTUVWXYZabcdeghmnopqrsuvwxyz#$%&?';

function scrambled(text: string): string {
  return text.replaceAll(/\S/gu, () => EVEN_WIDTH.charAt(Math.random() * EVEN_WIDTH.length));
}
