// MSI Planet: lines of "KEYWORD value", then HORIZONTAL and VERTICAL, each with rows of an angle and a loss in dB.

import { formatNumber, plural, quoted } from '../../src-shared/format.ts';
import { toDecimals, toDigits } from '../../src-shared/math/round.ts';
import type { AntennaCuts, Cut } from '../../src-shared/scenario/contents.ts';
import { linesNamed, type Parsed, ReadFault } from '../../src-shared/tables/fault.ts';
import { readNumber } from '../../src-shared/tables/numbers.ts';
import { filledLines, type Line } from '../../src-shared/tables/rows.ts';
import { numberLineReader } from './line-numbers.ts';

const DIPOLE_GAIN_DBI = 2.15;
/** Makers' rounding leaves the peak, and the two readings at 0° and 360°, this far off. */
const SLACK_DB = 1;
const WIDEST_STEP_DEG = 90;
const MAX_GAIN_DBI = 80;

interface Sample {
  line: number;
  angleDeg: number;
  valueDb: number;
}

interface Section extends Line {
  samples: Sample[];
}

const decimal = (text: string): number => readNumber(text.replace(',', '.'), '.');

function sectionsOf(text: string, notes: string[]): Map<string, Section> {
  const sections = new Map<string, Section>();
  const numbersIn = numberLineReader();
  const skipped: Line[] = [];
  let cut: Section | undefined;
  for (const { line, text: whole } of filledLines(text)) {
    const content = whole.replaceAll('"', '').trim();
    if (/^(?:[#!]|\/\/)/.test(content) || !/[^\s,;]/.test(content)) continue;
    const [, word = '', value = ''] = /^([a-z_]*)[\s:=;,]*(.*)$/is.exec(content)!;
    const keyword = word.toUpperCase();
    if (
      /^(?:NAME|GAIN|FREQUENCY|HORIZONTAL|VERTICAL)$/.test(keyword) &&
      !(/AL$/.test(keyword) && /^[a-z]/i.test(value))
    ) {
      const first = sections.get(keyword);
      if (first)
        throw new ReadFault(`${keyword} was already given on line ${first.line}. Keep one antenna in a file.`, line);
      const section = { line, text: value.replace(/(?<![\s,;])[\s,;]+$/, ''), samples: [] };
      sections.set(keyword, section);
      cut = keyword.endsWith('AL') ? section : undefined;
    } else if (cut && (keyword === '' || /^\S+\s+[-\d.,]+$/.test(content))) {
      const values = numbersIn(content, line);
      const [angleDeg = NaN, valueDb = NaN] = values;
      if (values.length !== 2 || !Number.isFinite(angleDeg + valueDb))
        throw new ReadFault(`${quoted(content)} is not an angle and a loss in dB.`, line);
      cut.samples.push({ line, angleDeg, valueDb });
    } else if (cut) skipped.push({ line, text: content });
  }
  if (skipped.length > 0) notes.push(`Text on ${linesNamed(skipped)} was skipped.`);
  return sections;
}

function gainDbiOf(gain: Section | undefined, notes: string[]): number {
  if (!gain) throw new ReadFault('it has no GAIN line, such as "GAIN 17 dBi".');
  const unit = /dB[a-z]*/i.exec(gain.text)?.[0] ?? '';
  const value = decimal(gain.text.replace(unit, '').replace(/^[\s()[\]:=]+|[\s()[\];,]{1,9}$/g, ''));
  if (!(Math.abs(value) <= MAX_GAIN_DBI) || !/^(?:dB[id]?)?$/i.test(unit))
    throw new ReadFault(`${quoted(gain.text)} is not a gain, such as "17 dBi" or "14.85 dBd".`, gain.line);
  if (/i$/i.test(unit)) return value;
  const gainDbi = value + DIPOLE_GAIN_DBI;
  if (!/Bd$/i.test(unit))
    notes.push(
      `The gain on line ${gain.line} says neither dBi nor dBd. It was taken as dBd, as the format has it, which makes ${formatNumber(gainDbi)} dBi.`,
    );
  return gainDbi;
}

/** null for a band, or anything else that is not one frequency. */
function frequencyHzOf(text = ''): number | null {
  const [, digits = '', prefix = 'm'] = /^([\d.,]+)\s*(?:([kmg]?)hz)?$/i.exec(text) ?? [];
  const frequencyHz = decimal(digits) * 1000 ** ['', 'k', 'm', 'g'].indexOf(prefix.toLowerCase());
  return frequencyHz > 0 && !/^\d+,\d{3}$/.test(digits) ? toDigits(frequencyHz, 15) : null;
}

function samplesOf(sections: Map<string, Section>, keyword: string): Sample[] {
  const section = sections.get(keyword);
  if (!section)
    throw new ReadFault(`it has no ${keyword} line. An MSI Planet file has a horizontal and a vertical cut.`);
  const { line, text, samples } = section;
  const count = samples.length;
  const declared = text === '' ? count : decimal(text);
  const turnDeg = count > 1 ? ((samples.at(-1)!.angleDeg - samples[0]!.angleDeg) * count) / (count - 1) : 0;
  const isClosed = count > 1 && samples.at(-1)!.angleDeg - samples[0]!.angleDeg === 360;
  // Some writers put 360 whatever the step, and some repeat the first angle at the end.
  const isWhole =
    (declared === 360 && count !== 359 && (Math.abs(turnDeg - 360) < 1e-6 || isClosed)) ||
    (isClosed && declared === count - 1);
  if (count === 0 || (declared !== count && !isWhole))
    throw new ReadFault(`${quoted(`${keyword} ${text}`.trim())} is followed by ${plural(count, 'row')}.`, line);
  return samples;
}

function cutOf(samples: Sample[], sign: number, name: string, notes: string[]): Cut {
  const byAngle = new Map<number, Sample>();
  for (const sample of samples) {
    const { line, angleDeg, valueDb } = sample;
    if (Math.abs(angleDeg) > 360) throw new ReadFault(`the angle ${angleDeg} is outside −360° to 360°.`, line);
    const turnedDeg = toDecimals((angleDeg + 360) % 360, 9) % 360;
    const first = byAngle.get(turnedDeg);
    if (!first) byAngle.set(turnedDeg, sample);
    else if (Math.abs(first.valueDb - valueDb) > (first.angleDeg === angleDeg ? 0 : SLACK_DB))
      throw new ReadFault(`the direction ${angleDeg}° has another value on line ${first.line}.`, line);
  }
  const anglesDeg = Float64Array.from(byAngle.keys()).sort();
  const widestDeg = anglesDeg.reduce(
    (most, angleDeg, index) => Math.max(most, (anglesDeg[index + 1] ?? anglesDeg[0]! + 360) - angleDeg),
    0,
  );
  if (widestDeg > WIDEST_STEP_DEG)
    notes.push(`The ${name} cut has no values over ${formatNumber(widestDeg)}°, where it is interpolated.`);
  return { anglesDeg, lossDb: anglesDeg.map((angleDeg) => sign * byAngle.get(angleDeg)!.valueDb + 0) };
}

export function readMsi(text: string): Parsed<AntennaCuts> {
  const notes: string[] = [];
  const sections = sectionsOf(text, notes);
  const [horizontal, vertical] = [samplesOf(sections, 'HORIZONTAL'), samplesOf(sections, 'VERTICAL')];
  const gainDbi = gainDbiOf(sections.get('GAIN'), notes);
  const all = [...horizontal, ...vertical];
  const negative = all.find(({ valueDb }) => valueDb < -SLACK_DB);
  if (negative && all.some(({ valueDb }) => valueDb > SLACK_DB))
    throw new ReadFault(
      `${negative.valueDb} is negative, while other values are positive. Each must be a loss in dB below the gain.`,
      negative.line,
    );
  if (negative)
    notes.push('The values are negative, so they were read as levels relative to the gain, and not as losses.');
  const leastDb = all.reduce((least, { valueDb }) => Math.min(least, Math.abs(valueDb)), Infinity);
  if (leastDb > SLACK_DB)
    notes.push(
      `Neither cut comes within ${formatNumber(leastDb)} dB of the gain. Check that the values are losses below it.`,
    );
  const sign = negative ? -1 : 1;
  return {
    content: {
      name: sections.get('NAME')?.text ?? '',
      gainDbi,
      frequencyHz: frequencyHzOf(sections.get('FREQUENCY')?.text),
      horizontal: cutOf(horizontal, sign, 'horizontal', notes),
      vertical: cutOf(vertical, sign, 'vertical', notes),
    },
    notes,
  };
}
