import { readFile } from 'node:fs/promises';
import { create, type Font, type GlyphRun } from 'fontkit';
import { formatCount, plural } from '../../../src-shared/format.ts';
import { sum } from '../../../src-shared/math/arrays.ts';
import { FONT_FILES } from '../../installation.ts';

const STAND_IN = '□';
const MAX_NAMED_CHARACTERS = 20;

/**
 * Inter would print "16x16" as 16×16 and "a->b" with an arrow. Text in a drawing cannot opt out of a font's feature, so
 * the feature is renamed in our copy of the substitution table, where no shaper looks for it.
 */
function withoutContextualAlternates(font: Buffer): Buffer {
  // The table directory comes first: tag, checksum, offset. See the OpenType specification, "GSUB" and "FeatureList".
  const table = font.readUInt32BE(font.indexOf('GSUB') + 8);
  const features = table + font.readUInt16BE(table + 6);
  for (let index = 0; index < font.readUInt16BE(features); index++) {
    const tag = features + 2 + 6 * index;
    if (font.toString('latin1', tag, tag + 4) === 'calt') font.write('CALT', tag, 'latin1');
  }
  return font;
}

/** Each word is shaped three times: for two layouts, and to draw it. PDFKit remembers only some of that. */
function withShapingRemembered(font: Font): Font {
  const shape = font.layout.bind(font);
  const runs = new Map<string, GlyphRun>();
  font.layout = (text, features) => {
    const key = JSON.stringify([text, features]);
    const run = runs.get(key) ?? shape(text, features as string[] | undefined);
    runs.set(key, run);
    // PDFKit scales the positions in place.
    return Object.assign(Object.create(run) as GlyphRun, { positions: run.positions.map((place) => ({ ...place })) });
  };
  return font;
}

function nameOf(character: string): string {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  return /[\p{C}\p{M}]/u.test(character) ? code : `${character} (${code})`;
}

/** One report's font. It remembers the characters that it was asked for and lacks. */
export class Typeface {
  readonly fonts: { regular: Font; bold: Font };
  readonly #missing = new Set<string>();
  readonly #advances = new Map<string, number>();

  constructor(regular: Buffer, bold: Buffer) {
    const parsed = (file: Buffer) => withShapingRemembered(create(withoutContextualAlternates(file)) as Font);
    this.fonts = { regular: parsed(regular), bold: parsed(bold) };
  }

  static async load(): Promise<Typeface> {
    return new Typeface(await readFile(FONT_FILES.regular), await readFile(FONT_FILES.bold));
  }

  /** Accents are joined to their letters, invisible characters go, and what the font lacks becomes a box. */
  printable(text: string): string {
    return text
      .normalize('NFC')
      .replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, '\n')
      .replace(/[^\n -~]/gu, (character) => {
        if (/\p{Default_Ignorable_Code_Point}/u.test(character)) return '';
        if (/\p{Cc}/u.test(character)) return ' ';
        if (this.fonts.regular.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)) return character;
        // Half of a pair is what is left of a shortened name, which is reported whole.
        if (character.isWellFormed()) this.#missing.add(character);
        return STAND_IN;
      });
  }

  /** In the regular weight and without kerning, which only narrows it. */
  widthOf(text: string, fontSize: number): number {
    const { regular } = this.fonts;
    const advances = Array.from(text, (character) => {
      const advance =
        this.#advances.get(character) ?? regular.glyphForCodePoint(character.codePointAt(0) ?? 0).advanceWidth;
      this.#advances.set(character, advance);
      return advance;
    });
    return (sum(advances) * fontSize) / regular.unitsPerEm;
  }

  /** Printable, on one line, and ending in "…" if it would be wider than this. */
  fitted(text: string, fontSize: number, width: number): string {
    const line = this.printable(text).replace(/\s+/g, ' ').trim();
    if (this.widthOf(line, fontSize) <= width) return line;
    let kept = '';
    for (const character of line) {
      if (this.widthOf(`${kept}${character}…`, fontSize) > width) break;
      kept += character;
    }
    return `${kept.trimEnd()}…`;
  }

  notices(): string[] {
    const { size } = this.#missing;
    if (size === 0) return [];
    const named = [...this.#missing].slice(0, MAX_NAMED_CHARACTERS).map(nameOf).join(', ');
    const rest = size > MAX_NAMED_CHARACTERS ? ` and ${formatCount(size - MAX_NAMED_CHARACTERS)} more` : '';
    return [`The report's font lacks ${plural(size, 'character')}, printed as ${STAND_IN}: ${named}${rest}.`];
  }
}
