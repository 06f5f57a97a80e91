// Makes reports from real runs, and reads them back with PDF.js.

import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { getDocumentProxy } from 'unpdf';
import { startReport } from '../../src-main/export/report/writer.ts';
import { answer } from '../../src-worker/requests.ts';
import { load } from '../support/load.ts';
import { alone } from '../support/solve.ts';

const referenceText = (path) => readFileSync(new URL(`../fixtures/reference/${path}`, import.meta.url), 'utf8');
export const referenceScenario = (name) => JSON.parse(referenceText(`${name}.json`));
export const referenceRows = (path) =>
  Papa.parse(referenceText(path), { header: true, dynamicTyping: true, skipEmptyLines: true }).data;

export const PANEL = {
  id: 'ris',
  center: [0, 0, 2],
  normal: [1, 0, 0],
  columns: 40,
  rows: 40,
  pitchM: [0.005, 0.005],
  radiation: 'reciprocal',
  modes: [{ profile: { type: 'anomalous', toward: { azimuthDeg: 40 } } }],
};

/** A 0.2 m panel at 28 GHz, which raises no warning. */
export const smallScenario = (changes = {}) => ({
  version: 1,
  frequencyHz: 28e9,
  transmitters: [{ id: 'tx', type: 'antenna', position: [2, -1, 2], powerDbm: 20 }],
  surfaces: [PANEL],
  studies: [],
  ...changes,
});

export const mapStudy = (id, center, sizeM) => ({
  id,
  type: 'map',
  center,
  uAxis: [1, 0, 0],
  vAxis: [0, 1, 0],
  sizeM,
  pixels: [12, 10],
});

export function run(document, studyIds?) {
  const scenario = load(document);
  const results = scenario.studies.flatMap(({ id }, studyIndex) =>
    !studyIds || studyIds.includes(id) ? [answer(alone, 'study', { scenario, studyIndex, method: 'auto' })] : [],
  );
  return { scenario, audit: answer(alone, 'audit', { scenario }), results };
}

/** Of one run or several. The options go to the first. */
export async function write(runs, options = {}) {
  const [first, ...others] = [runs].flat().map((made) => ({
    createdAt: '2026-03-04T23:30:00-02:00',
    productVersion: '9.8.7',
    method: 'auto',
    notes: '',
    ...made,
  }));
  const writer = await startReport({ title: 'Survey', author: 'Radio planning', paper: 'A4', ...first, ...options });
  for (const made of [first, ...others]) {
    if (made !== first) writer.nextRun(made);
    for (const result of made.results) writer.add(result);
  }
  return writer.finish();
}

/** Boxes are in points from the top left. */
async function readPage(page) {
  const [, , width, height] = page.view;
  const { items } = await page.getTextContent({ disableNormalization: true });
  const words = items
    .filter(({ str }) => str.trim() !== '')
    .map(({ str, width: length, transform: [a, b, , , x, y] }) => {
      const size = Math.hypot(a, b);
      const box =
        b === 0
          ? { left: x, right: x + length, top: height - y - 0.73 * size, bottom: height - y }
          : { left: x - 0.73 * size, right: x, top: height - y - length, bottom: height - y };
      return { text: str.replace(/\s/g, ' '), size, ...box };
    });
  const text = items.map(({ str, hasEOL }) => str + (hasEOL ? ' ' : '')).join('');
  return { width, height, words, text: text.replace(/\s+/g, ' ') };
}

export async function read(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) pages.push(await readPage(await pdf.getPage(number)));
  return { pdf, pages, text: pages.map((page) => page.text).join(' ') };
}

export async function reportOf(document, options = {}, studyIds?) {
  const { bytes, notices } = await write(run(document, studyIds), options);
  return { ...(await read(bytes)), bytes, notices };
}

/** The pages of each chapter, by the scenario's name in their footers. */
export const chapterOf = (pages, name) =>
  pages.filter(({ words, height }) => words.find(({ top }) => top > height - 52).text === name);

/** The numbers that a pattern's groups catch. */
export function numbersIn(text, pattern) {
  const match = pattern.exec(text);
  if (!match) throw new Error(`${pattern} is not in: ${text}`);
  return match.slice(1).map((digits) => Number(digits.replace('−', '-')));
}
