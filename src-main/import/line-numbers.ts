import { quoted } from '../../src-shared/format.ts';
import { ReadFault } from '../../src-shared/tables/fault.ts';
import { type DecimalMark, readNumber } from '../../src-shared/tables/numbers.ts';

/**
 * Reads the lines of an instrument's file, whose numbers have no thousands separators. White space parts them, or
 * after a trip through a spreadsheet, semicolons or commas. The first decimal mark holds for the whole file.
 */
export function numberLineReader(): (text: string, line: number) => number[] {
  let fileMark: DecimalMark | undefined;
  return (text, line) => {
    const words = text.split(/[\s;]+/).filter((word) => word !== '');
    const commasPart = words.length === 1 ? fileMark !== ',' : /,\s|\s,(?!\d)|,$/.test(text);
    return (commasPart ? text.split(/[\s;,]+/).filter((word) => word !== '') : words).map((word) => {
      // The level in dB of zero.
      if (/^-inf$/i.test(word)) return -Infinity;
      const mark = word.includes(',') ? ',' : word.includes('.') ? '.' : undefined;
      const value = /[.,].*[.,]/.test(word) ? NaN : readNumber(word, mark ?? '.');
      if (Number.isNaN(value)) throw new ReadFault(`${quoted(word)} is not a number.`, line);
      fileMark ??= mark;
      if (mark && mark !== fileMark)
        throw new ReadFault(
          `${quoted(word)} has another decimal mark than the numbers before it. Use one mark throughout.`,
          line,
        );
      return value;
    });
  };
}
