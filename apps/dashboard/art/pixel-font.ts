import opentype from 'opentype.js';

/** Rows of `#` and `.`. The first seven stand on the baseline, and the eighth hangs below it. */
type Bitmap = string[];

const PIXEL = 128;
/** Room above the capitals for an accent. */
const HEADROOM = 2;
const ACCENTS: Record<string, string> = {
  '\u0300': '##...',
  '\u0301': '...##',
  '\u0302': '.###.',
  '\u0303': '#####',
  '\u0308': '.#.#.',
  '\u030a': '..#..',
  '\u030c': '.###.',
};

/**
 * An OpenType font with the game's metrics, so that a line is as wide here as on a player's screen.
 * Each line of `sheet` is a character and its bitmap.
 */
export function pixelFont(sheet: string, weight: 'Regular' | 'Bold'): Uint8Array {
  const drawn = new Map<string, Bitmap>([[' ', ['...']]]);
  for (const line of sheet.trim().split(/\r?\n/)) {
    const [character = '', ...rows] = line.split(' ');
    drawn.set(character, rows);
  }
  const glyphs = [...withAccents(drawn)].map(([character, bitmap]) =>
    glyphOf(character, weight === 'Bold' ? bitmap.map(embolden) : bitmap),
  );
  const missing = new opentype.Glyph({
    name: '.notdef',
    advanceWidth: 0,
    path: new opentype.Path(),
  });
  const font = new opentype.Font({
    familyName: 'T-minus Pixel',
    styleName: weight,
    unitsPerEm: 8 * PIXEL,
    ascender: 8 * PIXEL,
    descender: -PIXEL,
    createdTimestamp: 1,
    glyphs: [missing, ...glyphs],
  });
  return new Uint8Array(font.toArrayBuffer());
}

/** Gives every bitmap its headroom, and adds the Latin letters that are a drawn one with an accent. */
function withAccents(drawn: Map<string, Bitmap>): Map<string, Bitmap> {
  const raise = (bitmap: Bitmap): Bitmap => [...Array<string>(HEADROOM).fill(''), ...bitmap];
  const all = new Map([...drawn].map(([character, bitmap]) => [character, raise(bitmap)]));
  for (let code = 0xc0; code <= 0x17e; code++) {
    const character = String.fromCodePoint(code);
    const [letter = '', mark = ''] = character.normalize('NFD');
    const [base, accent] = [all.get(letter === 'i' ? 'ı' : letter), ACCENTS[mark]];
    if (!base || !accent) continue;
    const top = base.findIndex((row) => row.includes('#'));
    const isNarrow = (base[top]?.length ?? 0) < accent.length;
    all.set(character, base.with(top - 2, isNarrow ? '##' : accent));
  }
  return all;
}

/** The game makes bold by drawing a glyph twice, one pixel apart. */
function embolden(row: string): string {
  return [...`${row}.`].map((pixel, x) => (row[x - 1] === '#' ? '#' : pixel)).join('');
}

function glyphOf(character: string, bitmap: Bitmap): opentype.Glyph {
  const path = new opentype.Path();
  bitmap.forEach((row, y) => {
    const top = (7 + HEADROOM - y) * PIXEL;
    for (const run of row.matchAll(/#+/g)) {
      const [left, right] = [run.index * PIXEL, (run.index + run[0].length) * PIXEL];
      path.moveTo(left, top);
      path.lineTo(left, top - PIXEL);
      path.lineTo(right, top - PIXEL);
      path.lineTo(right, top);
      path.close();
    }
  });
  const unicode = character.charCodeAt(0);
  const width = Math.max(...bitmap.map((row) => row.length));
  return new opentype.Glyph({
    name: `u${unicode}`,
    unicode,
    advanceWidth: (width + 1) * PIXEL,
    path,
  });
}
