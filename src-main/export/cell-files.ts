import { hexOfStates } from '../../src-shared/cells/hex.ts';
import { formatCount } from '../../src-shared/format.ts';
import { toDecimals, toDigits } from '../../src-shared/math/round.ts';
import { degrees } from '../../src-shared/math/units.ts';
import type { CellChannel, CellSettings } from '../../src-shared/results/types.ts';
import { MAX_FILE_BYTES } from '../../src-shared/scenario/limits.ts';
import { type CellForm, cellFormFault, type ChannelForm } from '../../src-shared/tables/cell-forms.ts';
import { bufferOf } from '../bytes.ts';
import { InputError } from '../errors.ts';
import { textCells } from './csv.ts';
import { matFile } from './mat.ts';
import { type Field, npyFile, npyRecord } from './npy.ts';

/** A MAT-file's variable must stay under 2 GB, and CSV takes several times the room. */
const MAX_CHANNEL_VALUES = { npy: 100e6, mat: 100e6, csv: 10e6 };

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** From `exact`, since the phases that are drawn are only float32. */
const phasesDegOf = ({ exact }: CellSettings): Float64Array =>
  new Float64Array(exact.length / 2).map((_, cell) => degrees(Math.atan2(exact[2 * cell + 1]!, exact[2 * cell]!)));

/** Thirteen digits drop the rounding from round values, and move a phase far less than would change a cell's state. */
const tidy = (value: number): string => String(Math.abs(value) < 1e-15 ? 0 : toDigits(value, 13));

function complexText(re: number, im: number): string {
  const imaginary = tidy(im);
  return `${tidy(re)}${imaginary.startsWith('-') ? '' : '+'}${imaginary}j`;
}

function settingsBytes(settings: CellSettings, form: CellForm): Buffer {
  const { rows, columns, exact } = settings;
  const states = settings.discrete?.states ?? new Uint16Array();
  const csv = (textOf: (cell: number) => string | number): Buffer =>
    Buffer.concat(
      times(rows, (row) => Buffer.from(`${times(columns, (column) => textOf(row * columns + column)).join(',')}\n`)),
    );
  switch (form) {
    case 'phases-csv': {
      const phasesDeg = phasesDegOf(settings);
      return csv((cell) => tidy(toDecimals(phasesDeg[cell]!, 10)));
    }
    case 'states-csv':
      return csv((cell) => states[cell]!);
    case 'complex-csv':
      return csv((cell) => complexText(exact[2 * cell]!, exact[2 * cell + 1]!));
    case 'hex':
      return Buffer.from(`${hexOfStates(states)}\n`);
    case 'phases-npy':
      return npyFile("'<f8'", [rows, columns], [bufferOf(phasesDegOf(settings))]);
    case 'states-npy':
      return npyFile("'<i4'", [rows, columns], [bufferOf(Int32Array.from(states))]);
    case 'complex-npy':
      return npyFile("'<c16'", [rows, columns], [bufferOf(exact)]);
  }
}

/** A file that a matrix profile reads back to the same field. A form that would lose something is refused. */
export function cellSettingsFile(settings: CellSettings, form: CellForm): Uint8Array {
  const fault = cellFormFault(settings, form);
  if (fault) throw new InputError(fault);
  const bytes = settingsBytes(settings, form);
  if (bytes.length > MAX_FILE_BYTES)
    throw new InputError(
      `The file would be larger than the ${MAX_FILE_BYTES / 2 ** 20} MB that can be imported. Export it as .npy.`,
    );
  return bytes;
}

function channelFields(channel: CellChannel): Field[] {
  const { rows, columns, receivers } = channel;
  const count = receivers.length;
  return [
    { name: 'cells', kind: 'complex', shape: [count, rows, columns], values: channel.cells },
    { name: 'settings', kind: 'complex', shape: [rows, columns], values: [channel.settings] },
    { name: 'fixed_surface', kind: 'complex', shape: [count], values: [channel.fixedSurface] },
    { name: 'fixed_other', kind: 'complex', shape: [count], values: [channel.fixedOther] },
    { name: 'frequency_hz', kind: 'real', shape: [], values: [Float64Array.of(channel.frequencyHz)] },
    { name: 'transmitter', kind: 'text', shape: [], values: [channel.transmitter] },
    { name: 'receivers', kind: 'text', shape: [count], values: receivers },
  ];
}

/** The fixed parts are rows with a setting of 1, so a receiver's signal is the sum of channel × setting over its rows. */
function channelCsv(channel: CellChannel): Buffer {
  const { rows, columns, settings } = channel;
  const pair = (values: Float64Array, index: number): string => `${values[2 * index]},${values[2 * index + 1]}`;
  const pieces = channel.receivers.flatMap((receiver, index) => {
    const start = `${channel.frequencyHz},${textCells([channel.transmitter, receiver], ',')}`;
    const cellLine = (row: number, column: number): string =>
      `${start},cell,${row},${column},${pair(channel.cells[index]!, row * columns + column)},${pair(settings, row * columns + column)}\n`;
    return [
      ...times(rows, (row) => Buffer.from(times(columns, (column) => cellLine(row, column)).join(''))),
      Buffer.from(`${start},fixed_surface,,,${pair(channel.fixedSurface, index)},1,0\n`),
      Buffer.from(`${start},fixed_other,,,${pair(channel.fixedOther, index)},1,0\n`),
    ];
  });
  const header = 'frequency_hz,transmitter,receiver,part,row,column,channel_re,channel_im,setting_re,setting_im\n';
  return Buffer.concat([Buffer.from(header), ...pieces]);
}

export function cellChannelFile(channel: CellChannel, form: ChannelForm): Uint8Array {
  const count = channel.receivers.length * channel.rows * channel.columns;
  if (count > MAX_CHANNEL_VALUES[form])
    throw new InputError(
      `The channel has ${formatCount(count)} values (cells × receivers), and the limit for .${form} is ${formatCount(MAX_CHANNEL_VALUES[form])}.`,
    );
  if (form === 'csv') return channelCsv(channel);
  return (form === 'mat' ? matFile : npyRecord)(channelFields(channel));
}
