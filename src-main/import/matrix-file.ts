import { formatNumber } from '../../src-shared/format.ts';
import type { CellMatrix } from '../../src-shared/scenario/contents.ts';
import { MAX_CELLS } from '../../src-shared/scenario/limits.ts';
import { type Parsed, ReadFault } from '../../src-shared/tables/fault.ts';
import { fitsSize, type MatrixSize, readMatrixTable, sizeFault } from '../../src-shared/tables/matrix.ts';
import { chosenPattern, hexPatternsIn, statesOfHex } from './hex.ts';
import { readNpy } from './npy.ts';

export interface MatrixFileOptions {
  size?: MatrixSize;
  /** The profile's key; unknown in an unfinished draft. */
  values?: string;
  entry?: string;
}

/** The bounds of the same values when they are typed in. */
const MAX_PHASE = 1e9;
const MAX_MAGNITUDE = 1000;

function valueFault(value: number, values: string | undefined): string | undefined {
  if (!Number.isFinite(value)) return 'is not a finite number';
  if (values === 'states' && !(Number.isInteger(value) && value >= 0))
    return 'is not a state: states are whole numbers from 0';
  return Math.abs(value) > MAX_PHASE ? 'is out of range' : undefined;
}

/** Where the values suit another reading than the one that `values` names. */
function doubtAbout({ values: numbers, imaginary }: CellMatrix, values: string | undefined): string | undefined {
  const largest = numbers.reduce(
    (most, value, index) => Math.max(most, imaginary ? Math.hypot(value, imaginary[index]!) : Math.abs(value)),
    0,
  );
  const [isWhole, top] = [numbers.every(Number.isInteger), formatNumber(largest)];
  if (values === 'complex' && largest > MAX_MAGNITUDE)
    throw new ReadFault(`it holds a magnitude of ${top}, and the limit is ${MAX_MAGNITUDE}.`);
  if (values === 'complex' && largest > 2 && imaginary?.every((part) => part === 0))
    return `The values are real and reach ${top}, which looks like phases or states, but they were read as complex values of Γ.`;
  if (values === 'phaseDeg' && largest > 0 && largest <= (isWhole ? 7 : 2 * Math.PI + 0.02))
    return `No phase is beyond ${top}, which looks like ${isWhole ? 'states' : 'radians'}, but they were read as degrees. Check "values".`;
  // Unwrapped radians grow large too, but are not round.
  if (values === 'phaseRad' && largest > 4 * Math.PI && (isWhole || (largest > 80 && largest <= 360)))
    return `The phases reach ${top}, which looks like degrees, but they were read as radians. Check "values".`;
  if (values === 'phaseRad' && largest > 0 && isWhole)
    return 'The phases are whole numbers, which looks like states, but they were read as radians. Check "values".';
  return undefined;
}

function withDoubts({ content, notes }: Parsed<CellMatrix>, { values, entry }: MatrixFileOptions): Parsed<CellMatrix> {
  if (entry !== undefined)
    throw new ReadFault('it holds one matrix, so there is nothing for entry to choose. Leave entry out.');
  const doubt = doubtAbout(content, values);
  return { content, notes: doubt ? [...notes, doubt] : notes };
}

export function readNpyMatrix(bytes: Buffer, options: MatrixFileOptions): Parsed<CellMatrix> {
  const { size, values } = options;
  const { shape, real, imaginary, isFortranOrder } = readNpy(bytes, MAX_CELLS);
  const lengths = shape.length > 2 ? shape.filter((length) => length !== 1) : shape;
  if (lengths.length > 2 || real.length === 0)
    throw new ReadFault(`its shape is (${shape.join(', ')}), and a matrix of rows × columns is due.`);
  const found = { rows: lengths.at(-2) ?? 1, columns: lengths.at(-1) ?? 1 };
  if (size && !fitsSize(found, size)) throw new ReadFault(`it holds ${sizeFault(found, size)}`);
  if (values !== undefined && values !== 'complex' && imaginary?.some((part) => part !== 0))
    throw new ReadFault('it holds complex numbers. Set values to "complex".');

  const placeOf = (index: number): [row: number, column: number] => [
    Math.floor(index / found.columns),
    index % found.columns,
  ];
  const byRow = (stored: Float64Array): Float64Array => {
    const ordered = isFortranOrder
      ? stored.map((_, index) => stored[(index % found.columns) * found.rows + Math.floor(index / found.columns)]!)
      : stored;
    const faulty = ordered.findIndex((value) => valueFault(value, values) !== undefined);
    const value = ordered[faulty];
    if (value !== undefined)
      throw new ReadFault(`the value ${value} at [${placeOf(faulty).join(', ')}] ${valueFault(value, values)}.`);
    return ordered;
  };
  const content: CellMatrix = { ...(size ?? found), values: byRow(real) };
  if (values === 'complex') content.imaginary = imaginary ? byRow(imaginary) : new Float64Array(real.length);
  return withDoubts({ content, notes: [] }, options);
}

/** What tables of this kind hold besides plain numbers. */
function asNumbers(text: string, { values, size }: MatrixFileOptions): string {
  if (values === 'phaseDeg') return text.replace(/(?<=\d) ?[°º]/g, '');
  if (values !== 'states') return text;
  const numbers = text.replace(/\btrue\b/gi, '1').replace(/\bfalse\b/gi, '0');
  // A row of bits, with nothing between them.
  return size && size.columns > 1 && size.rows > 1
    ? numbers.replace(/^[01]+$/gm, (bits) => (bits.length === size.columns ? bits.replace(/\B/g, ' ') : bits))
    : numbers;
}

export function readMatrixText(text: string, options: MatrixFileOptions): Parsed<CellMatrix> {
  const { size, values, entry } = options;
  const notes: string[] = [];
  const numbers = asNumbers(text, options);
  const patterns = hexPatternsIn(numbers.length > text.length ? numbers : text, size, notes);
  if (patterns) {
    if (values !== undefined && values !== 'states')
      throw new ReadFault('it holds hex, whose bits are states. Set values to "states".');
    return { content: statesOfHex(chosenPattern(patterns, entry), size), notes };
  }
  const isComplex = values === 'complex';
  return withDoubts(
    readMatrixTable(numbers, { size, isComplex, faultOf: (value) => valueFault(value, values) }),
    options,
  );
}
