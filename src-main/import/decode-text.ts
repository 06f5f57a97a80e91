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
  const candidates = chardet.analyse(Buffer.from(` ${words} `, 'latin1')).map(({ name }) => name);
  return candidates.find((name) => /^(windows-125[13-6]|Shift_JIS|GB18030|Big5|EUC-KR)$/.test(name)) ?? 'windows-1251';
}

/** The one place where users' bytes become text. `encoding` applies to a file that is not Unicode. */
export function decodeText(bytes: Buffer, encoding?: string): DecodedText {
  const head = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => head.startsWith(mark))?.[0];
  const known = marked ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : encoding);
  const used = known ?? likelyCodePage(bytes);
  const lines = iconv.decode(bytes, used).replace(/\r\n?/g, '\n');
  // Old DOS tools end a file with Ctrl-Z.
  const text = lines.endsWith('\x1a') ? lines.slice(0, -1) : lines;
  return known ? { text } : { text, assumedEncoding: used };
}
