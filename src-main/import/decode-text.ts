import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';

export interface DecodedText {
  text: string;
  /** Set where the file does not say how it is encoded, so that the user can be told. */
  assumedEncoding?: string;
}

const BYTE_ORDER_MARKS: [encoding: string, hex: string][] = [
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-8', 'efbbbf'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
];

const UNASSIGNED = /[\ufffd\p{Co}]/u;

/** Each with what real text in it would not hold. A few words often leave a tie, which this order settles. */
const CODE_PAGES: [name: string, unlikely: RegExp][] = [
  ['EUC-KR', /[\ufffd\p{Co}\p{Script=Han}]/u],
  ['Shift_JIS', /[\ufffd\p{Co}\uff61-\uff9f]/u],
  ...['GB18030', 'Big5', 'windows-1251', 'windows-1253', 'windows-1254', 'windows-1255', 'windows-1256'].map(
    (name): [string, RegExp] => [name, UNASSIGNED],
  ),
];

const MAX_STRAY_BYTES = 100;

export const isKnownEncoding = (name: string): boolean => iconv.encodingExists(name);

/** Mostly ASCII, so without a mark UTF-16 still shows by a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 512);
  const isZeroAt = (parity: number): boolean =>
    head.filter((byte, index) => index % 2 === parity && byte === 0).length > head.length / 4;
  if (isZeroAt(0) === isZeroAt(1)) return undefined;
  return isZeroAt(1) ? 'utf-16le' : 'utf-16be';
}

/** Latin text has lone accented letters, which say little of the code page. Other scripts come in runs. */
function likelyCodePage(bytes: Buffer): string {
  const asBytes = bytes.toString('latin1');
  if (!/[\x80-\xff]{4}/.test(asBytes)) return 'windows-1252';
  // Keys and numbers would drown the few words that tell the language.
  const words = (asBytes.match(/[\x80-\xff][\x40-\x7e\x80-\xff]{0,200}/g) ?? []).slice(0, 1000).join(' ');
  const confidences = new Map<string, number>(
    chardet.analyse(Buffer.from(` ${words} `, 'latin1')).map(({ name, confidence }) => [name, confidence]),
  );
  const [likeliest] = CODE_PAGES.filter(
    ([name, unlikely]) =>
      confidences.has(name) && !unlikely.test(iconv.decode(Buffer.from(words, 'latin1'), name).slice(0, -1)),
  ).sort(([a], [b]) => (confidences.get(b) ?? 0) - (confidences.get(a) ?? 0));
  return likeliest?.[0] ?? 'windows-1251';
}

/** UTF-8 that an older editor has added a few bytes to: those are taken as Western. Undefined if it is not that. */
function mendedUtf8(bytes: Buffer): Buffer | undefined {
  let [whole, stray] = [0, 0];
  const sequenceOrByte = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
  const asBytes = bytes.toString('latin1');
  for (const [match] of asBytes.matchAll(sequenceOrByte)) {
    if (match.length > 1) whole++;
    else if (++stray > MAX_STRAY_BYTES) return undefined;
  }
  if (whole < 2 * stray) return undefined;
  const mended = asBytes.replace(sequenceOrByte, (match) =>
    match.length > 1
      ? match
      : Buffer.from(iconv.decode(Buffer.from(match, 'latin1'), 'windows-1252')).toString('latin1'),
  );
  return Buffer.from(mended, 'latin1');
}

/** The one place where users' bytes become text. `encoding` applies to a file that is not Unicode. */
export function decodeText(bytes: Buffer, encoding?: string): DecodedText {
  const head = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => head.startsWith(mark))?.[0];
  const known = marked ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : encoding);
  const mended = known ? undefined : mendedUtf8(bytes);
  const used = known ?? (mended ? 'utf-8' : likelyCodePage(bytes));
  const lines = iconv.decode(mended ?? bytes, used).replace(/\r\n?/g, '\n');
  // Old DOS tools end a file with Ctrl-Z.
  const text = lines.endsWith('\x1a') ? lines.slice(0, -1) : lines;
  return known ? { text } : { text, assumedEncoding: mended ? 'UTF-8 mixed with windows-1252' : used };
}
