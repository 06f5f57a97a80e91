import { writeFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readScenarioFile } from '../../src-main/import/scenario-file.ts';
import { useFolder } from '../support/command.ts';
import { checked } from '../support/load.ts';
import { mapStudy, scene } from '../support/scenes.ts';

const inFolder = useFolder();
const NAME = 'Façade à 30° // “süd”';
const named = (name) => scene({ name, studies: [mapStudy()] });
const textOf = (name) => JSON.stringify(named(name), null, 2);
const CLEAN = textOf(NAME);

async function read(bytes, encoding?) {
  writeFileSync(inFolder('scenario.json'), bytes);
  const { scenario, assumedEncoding } = await readScenarioFile(inFolder('scenario.json'), encoding);
  return { scenario, assumedEncoding };
}

test.each([
  ['a UTF-8 mark', `\ufeff${CLEAN}`],
  ['two marks', `\ufeff\ufeff${CLEAN}`],
  ...['utf-16le', 'utf-16be', 'utf-32le'].map((name) => [name, iconv.encode(CLEAN, name, { addBOM: true })]),
  ...['utf-16le', 'utf-16be'].map((name) => [`${name} without a mark`, iconv.encode(CLEAN, name)]),
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['comments, and CR alone', `/* a "note" */ ${CLEAN.replaceAll(',\n', ", // it's 5 m\r")} // end`],
  ['trailing commas', CLEAN.replace(/([^[{,])\n/g, '$1,\n')],
  ['no-break spaces from a web page', CLEAN.replace(/^ +/gm, '\u00a0\u00a0')],
  ['a last Ctrl-Z', `${CLEAN}\r\n\x1a`],
])('a file with %s is read as the clean one', async (_name, bytes) => {
  expect(await read(bytes)).toEqual({ scenario: checked(named(NAME)) });
});

test.each([
  ['windows-1252', NAME],
  ['windows-1251', 'Отражающая панель на стене здания'],
  ['GB18030', '建筑物墙上的反射面板'],
  ['Big5', '這是一個在大樓外面的反射板，我們用它來增加訊號'],
  ['EUC-KR', '건물 벽에 있는 반사판'],
  ['Shift_JIS', '建物の壁にある反射板の表示です'],
])('a file in %s is recognised, and the guess is told', async (encoding, name) => {
  expect(await read(iconv.encode(textOf(name), encoding))).toEqual({
    scenario: checked(named(name)),
    assumedEncoding: encoding,
  });
});

test('a stray Western byte does not spoil a UTF-8 file', async () => {
  const [before, after] = CLEAN.split('à').map((part) => Buffer.from(part));
  const { scenario, assumedEncoding } = await read(Buffer.concat([before, Buffer.of(0xe0), after]));
  expect([scenario.name, assumedEncoding]).toEqual([NAME, 'UTF-8 mixed with windows-1252']);
});

test('a code page that is named is not guessed', async () => {
  const bytes = iconv.encode(textOf('Ściana południowa'), 'windows-1250');
  expect(await read(bytes, 'windows-1250')).toEqual({ scenario: checked(named('Ściana południowa')) });
});
