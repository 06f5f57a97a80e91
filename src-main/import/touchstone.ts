// Touchstone File Format Specification, versions 1.0 to 2.1 (IBIS Open Forum). The values are taken as they stand:
// a unit cell's ports are waves in free space, and the 50 Ω that simulators write for them means nothing.

import { formatSi, plural, quoted } from '../../src-shared/format.ts';
import { sum } from '../../src-shared/math/arrays.ts';
import { toDigits } from '../../src-shared/math/round.ts';
import { amplitudeOfDb, radians } from '../../src-shared/math/units.ts';
import type { Trace } from '../../src-shared/scenario/contents.ts';
import { type Parsed, ReadFault } from '../../src-shared/tables/fault.ts';
import { filledLines } from '../../src-shared/tables/rows.ts';
import { numberLineReader } from './line-numbers.ts';

const UNITS_HZ = new Map(Object.entries({ hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9, thz: 1e12 }));
const NOISE_ROW_LENGTH = 5;

interface Options {
  unitHz?: number;
  format?: string;
}

interface NumberRow {
  line: number;
  values: number[];
}

interface Sections {
  options: Options;
  /** By name in lower case. Only version 2 has any. */
  keywords: Map<string, { line: number; value: string }>;
  rows: NumberRow[];
}

function optionsIn(text: string, line: number): Options {
  const options: Options = {};
  for (const word of text.toLowerCase().match(/[^\s#,;]+/g) ?? []) {
    if (UNITS_HZ.has(word)) options.unitHz = UNITS_HZ.get(word);
    else if (/^(?:ri|ma|db)$/.test(word)) options.format = word;
    else if (/^[yzgh]$/.test(word))
      throw new ReadFault(`these are ${word.toUpperCase()}-parameters. Export S-parameters.`, line);
    else if (!/^(?:s|r|r?[(\d.][-+\d.ej)]*|ohms?)$/.test(word))
      throw new ReadFault(
        `${quoted(word)} does not belong in an option line, which reads like "# GHz S MA R 50".`,
        line,
      );
  }
  return options;
}

function sectionsOf(text: string, notes: string[]): Sections {
  const keywords: Sections['keywords'] = new Map();
  const rows: NumberRow[] = [];
  const numbersIn = numberLineReader();
  let options: Options | undefined;
  let section = '';
  for (const { line, text: whole } of filledLines(text)) {
    const content = whole.split('!', 1)[0]!.trim();
    const [, name, value = ''] = /^\[([^\]]*)\](.*)$/.exec(content) ?? [];
    const keyword = name
      ?.trim()
      .toLowerCase()
      .replace(/[\s_]+/g, ' ');
    if (!/[^\s,;]/.test(content) || (section === 'begin information' && keyword !== 'end information')) continue;
    if (section === 'end') throw new ReadFault('there is more after [End]. Keep one network in a file.', line);
    if (keyword !== undefined) {
      if (keyword === 'mixed-mode order')
        throw new ReadFault('these are mixed-mode parameters. Export single-ended S-parameters.', line);
      if (keywords.has(keyword)) throw new ReadFault(`[${name}] is given twice.`, line);
      if (keyword.includes('sparse'))
        throw new ReadFault('sparse matrices are not read. Export the full matrix.', line);
      keywords.set((section = keyword), { line, value: value.trim().toLowerCase() });
    } else if (content.startsWith('#')) {
      const next = optionsIn(content, line);
      if (options && (options.unitHz !== next.unitHz || options.format !== next.format))
        throw new ReadFault('this option line differs from the first. Keep one.', line);
      options = next;
    } else if (!options) {
      throw new ReadFault(
        `${quoted(content)} comes before any option line, such as "# GHz S MA R 50". A comment begins with "!".`,
        line,
      );
    } else if (section === 'noise data') {
      if (notes.length === 0) notes.push(`The noise parameters from line ${line} on were skipped.`);
    } else if (section !== 'reference') rows.push({ line, values: numbersIn(content, line) });
  }
  if (!options || rows.length === 0)
    throw new ReadFault(
      keywords.has('reference') && !keywords.has('network data')
        ? '[Network Data] is missing.'
        : 'it holds no S-parameters.',
    );
  if (!options.unitHz) notes.push('The option line names no unit, so frequencies are in GHz.');
  if (!options.format) notes.push('The option line names no format, so values are magnitude and angle.');
  return { options, keywords, rows };
}

function countIn({ keywords }: Sections, keyword: string): number | undefined {
  const given = keywords.get(keyword);
  if (given && !/^0*[1-9]\d{0,8}$/.test(given.value))
    throw new ReadFault(`the ${keyword} is ${quoted(given.value)}, and must be a whole number from 1.`, given.line);
  return given && Number(given.value);
}

/** A frequency makes its line's count odd, and the lines that continue it hold pairs. */
function portsByLayout(rows: NumberRow[]): number {
  const next = rows.findIndex(({ values }, index) => index > 0 && values.length % 2 === 1);
  const count = sum(rows.slice(0, next < 0 ? undefined : next).map(({ values }) => values.length));
  const ports = Math.sqrt((count - 1) / 2);
  if (Number.isInteger(ports) && ports > 0) return ports;
  throw new ReadFault(`${plural(count, 'number')} are not a frequency and a square matrix of pairs.`, rows[0]!.line);
}

/** Which pair of a frequency's values is the parameter, and how many pairs there are. */
function placeOf(
  parameter: string,
  ports: number,
  { keywords }: Sections,
  notes: string[],
): { pair: number; pairs: number } {
  const [, first, second] = /^s(\d+)[,_](\d+)$/i.exec(parameter) ?? /^s(\d)(\d)$/i.exec(parameter) ?? [];
  const [to, from] = [Number(first) - 1, Number(second) - 1];
  if (!(Math.min(to, from) >= 0 && Math.max(to, from) < ports))
    throw new ReadFault(`it has ${plural(ports, 'port')}, so it holds no ${quoted(parameter)}.`);
  const format = keywords.get('matrix format');
  const [low, high, triangle] = [Math.min(to, from), Math.max(to, from), (ports * (ports + 1)) / 2];
  if (format?.value === 'lower') return { pair: (high * (high + 1)) / 2 + low, pairs: triangle };
  if (format?.value === 'upper') return { pair: low * ports - (low * (low + 1)) / 2 + high, pairs: triangle };
  if (format && format.value !== 'full')
    throw new ReadFault('[Matrix Format] must be Full, Lower or Upper.', format.line);

  const order = keywords.get('two-port data order');
  if (order && !/^(?:12_21|21_12)$/.test(order.value))
    throw new ReadFault('[Two-Port Data Order] must be 12_21 or 21_12.', order.line);
  if (ports === 2 && !order && keywords.has('version') && to !== from)
    notes.push('[Two-Port Data Order] is missing, so S21 was taken to come before S12, as in version 1.');
  const isByColumn = ports === 2 && order?.value !== '12_21';
  return { pair: isByColumn ? from * ports + to : to * ports + from, pairs: ports * ports };
}

/** One for each frequency, however its lines are wrapped. */
function* recordsOf(sections: Sections, ports: number, length: number, notes: string[]): Iterable<NumberRow> {
  const { rows, keywords } = sections;
  const isCounted = keywords.has('number of frequencies');
  let last = -Infinity;
  for (let index = 0; index < rows.length;) {
    const { line, values: head } = rows[index++]!;
    // In version 1, noise rows follow unannounced, from a frequency that does not rise.
    if (ports === 2 && !isCounted && head.length === NOISE_ROW_LENGTH && head[0]! <= last) {
      const stray = rows.slice(index).find(({ values }) => values.length !== NOISE_ROW_LENGTH);
      if (stray)
        throw new ReadFault(
          `a row of noise parameters has ${NOISE_ROW_LENGTH} numbers, and they began on line ${line}.`,
          stray.line,
        );
      notes.push(`The noise parameters from line ${line} on were skipped.`);
      return;
    }
    const values = [...head];
    while (
      values.length < length &&
      index < rows.length &&
      (rows[index]!.values.length % 2 === 0 || (isCounted && ports > 1))
    )
      for (const value of rows[index++]!.values) values.push(value);
    if (values.length !== length)
      throw new ReadFault(
        `this frequency has ${plural(values.length - 1, 'value')}, and a file of ${plural(ports, 'port')} needs ${length - 1}.`,
        line,
      );
    last = values[0]!;
    yield { line, values };
  }
}

function polar(
  format: string | undefined,
  first: number,
  second: number,
  line: number,
): [magnitude: number, phaseRad: number] {
  const magnitude = format === 'ri' ? Math.hypot(first, second) : format === 'db' ? amplitudeOfDb(first) : first;
  if (!Number.isFinite(magnitude + second)) throw new ReadFault('a value is out of range.', line);
  if (magnitude < 0)
    throw new ReadFault(
      `the magnitude ${first} is negative. If the values are in dB or are real and imaginary, the option line must say DB or RI.`,
      line,
    );
  return [magnitude, format === 'ri' ? Math.atan2(second, first) : radians(second)];
}

/** `portsByName` is the N of ".sNp". */
export function readTouchstone(text: string, parameter = 'S11', portsByName?: number): Parsed<Trace> {
  const notes: string[] = [];
  const sections = sectionsOf(text, notes);
  const { unitHz = 1e9, format } = sections.options;
  const ports = countIn(sections, 'number of ports') ?? portsByName ?? portsByLayout(sections.rows);
  const { pair, pairs } = placeOf(parameter, ports, sections, notes);
  const [frequenciesHz, magnitudes, phasesRad]: [number[], number[], number[]] = [[], [], []];
  let count = 0;
  for (const { line, values } of recordsOf(sections, ports, 1 + 2 * pairs, notes)) {
    count++;
    // So that 7.006 GHz is the 7.006e9 that a user types.
    const frequencyHz = toDigits(values[0]! * unitHz, 15);
    if (!(frequencyHz >= 0 && frequencyHz < Infinity)) throw new ReadFault(`${values[0]} is not a frequency.`, line);
    const [magnitude, angleRad] = polar(format, values[1 + 2 * pair]!, values[2 + 2 * pair]!, line);
    const [lastHz = -1, lastRad = angleRad] = [frequenciesHz.at(-1), phasesRad.at(-1)];
    const phaseRad = angleRad + 2 * Math.PI * Math.round((lastRad - angleRad) / (2 * Math.PI));
    // Segments of a sweep may share an end.
    if (frequencyHz === lastHz && magnitude === magnitudes.at(-1) && phaseRad === lastRad) continue;
    if (frequencyHz <= lastHz)
      throw new ReadFault(
        `${formatSi(frequencyHz, 'Hz', 12)} follows ${formatSi(lastHz, 'Hz', 12)}. Frequencies must rise, with one sweep in a file.`,
        line,
      );
    frequenciesHz.push(frequencyHz);
    magnitudes.push(magnitude);
    phasesRad.push(phaseRad);
  }
  const declared = countIn(sections, 'number of frequencies') ?? count;
  if (declared !== count)
    throw new ReadFault(
      `[Number of Frequencies] is ${declared}, but the file holds ${count}.`,
      sections.keywords.get('number of frequencies')!.line,
    );
  return {
    content: {
      frequenciesHz: Float64Array.from(frequenciesHz),
      magnitude: Float64Array.from(magnitudes),
      phaseRad: Float64Array.from(phasesRad),
    },
    notes,
  };
}

export function parametersIn(text: string): string[] {
  const sections = sectionsOf(text, []);
  const ports = Math.min(countIn(sections, 'number of ports') ?? portsByLayout(sections.rows), 99);
  return Array.from(
    { length: ports ** 2 },
    (_, index) => `S${Math.floor(index / ports) + 1}${ports > 9 ? ',' : ''}${(index % ports) + 1}`,
  );
}
