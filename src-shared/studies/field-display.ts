// The ways to show a field: which part of it, in which unit.

import { decibelAxis, roundAxis } from '../charts/axes.ts';
import type { Axis, ColourScale } from '../charts/chart.ts';
import { formatNumber } from '../format.ts';
import { pointCount } from '../geometry/point-set.ts';
import { finiteExtent } from '../math/arrays.ts';
import { degrees, powerDensityWPerM2, rmsDbMicrovoltPerM } from '../math/units.ts';
import { coherentAt, diffuseAt, totalAt } from '../results/field.ts';
import type { Field } from '../results/types.ts';

const COLOUR_RANGE_DB = 40;
/** Under this share of the field a component is the kernel's rounding, and its phase is noise. */
const PHASE_FLOOR = 1e-4;

interface FieldPart {
  label: string;
  valueAt: (field: Field, index: number) => number;
  isPhase?: boolean;
}

const magnitudeOf =
  (axis: number) =>
  ({ coherentVPerM }: Field, index: number): number =>
    Math.sqrt(coherentVPerM[6 * index + 2 * axis]! ** 2 + coherentVPerM[6 * index + 2 * axis + 1]! ** 2);

function phasePart(label: string, axis: number): FieldPart {
  const magnitudeAt = magnitudeOf(axis);
  const valueAt = (field: Field, index: number): number =>
    magnitudeAt(field, index) > Math.max(PHASE_FLOOR * coherentAt(field, index), field.accuracy?.floorVPerM ?? 0)
      ? degrees(Math.atan2(field.coherentVPerM[6 * index + 2 * axis + 1]!, field.coherentVPerM[6 * index + 2 * axis]!))
      : NaN;
  return { label, valueAt, isPhase: true };
}

const PARTS = {
  total: { label: 'Total field', valueAt: totalAt },
  coherent: { label: 'Coherent field', valueAt: coherentAt },
  diffuse: { label: 'Diffuse field', valueAt: diffuseAt },
  x: { label: 'Component x', valueAt: magnitudeOf(0) },
  y: { label: 'Component y', valueAt: magnitudeOf(1) },
  z: { label: 'Component z', valueAt: magnitudeOf(2) },
  phaseX: phasePart('Phase of x', 0),
  phaseY: phasePart('Phase of y', 1),
  phaseZ: phasePart('Phase of z', 2),
};
export const FIELD_PARTS: Record<keyof typeof PARTS, FieldPart> = PARTS;

export const FIELD_UNITS = {
  level: { label: 'dBµV/m, RMS', convert: rmsDbMicrovoltPerM },
  amplitude: { label: 'V/m, peak', convert: (fieldVPerM: number) => fieldVPerM },
  density: { label: 'W/m²', convert: powerDensityWPerM2 },
};

export interface FieldDisplay {
  part: keyof typeof FIELD_PARTS;
  unit: keyof typeof FIELD_UNITS;
}

export const DEFAULT_DISPLAY: FieldDisplay = { part: 'total', unit: 'level' };

/** Gives all that lies under the floor the lowest colour, and says so wherever that changes the scale. */
function aboveFloor(axis: Axis, floor: number, isLevel: boolean): Axis & { floor: number } {
  // A linear scale starts at zero, and cannot tell so small a share of its range from that.
  if (floor <= axis.from + (isLevel ? 0 : (axis.to - axis.from) / 50)) return { ...axis, floor };
  const from = isLevel ? Math.ceil(floor) : floor;
  const to = Math.max(axis.to, isLevel ? from + 1 : 2 * from);
  return { label: `${axis.label}, error floor ${formatNumber(from, 3)}`, from, to, floor };
}

export function displayField(field: Field, display: FieldDisplay): { values: Float32Array; scale: ColourScale } {
  const { label: name, valueAt, isPhase } = FIELD_PARTS[display.part];
  const unit = isPhase ? { label: '°', convert: (phaseDeg: number) => phaseDeg } : FIELD_UNITS[display.unit];
  const values = new Float32Array(pointCount(field.points));
  for (let index = 0; index < values.length; index++) values[index] = unit.convert(valueAt(field, index));

  // With no field at all there is nothing to colour, and no scale to colour it by.
  if (!isPhase && values.every((value) => value === unit.convert(0))) values.fill(NaN);

  const label = `${name} (${unit.label})`;
  if (isPhase) return { values, scale: { label, from: -180, to: 180, palette: 'phase' } };
  const axis =
    display.unit === 'level'
      ? decibelAxis(label, values, COLOUR_RANGE_DB)
      : roundAxis(label, 0, finiteExtent(values)[1]);
  // The diffuse part is a sum of powers, and holds the tolerance at each point by itself.
  const floorVPerM = display.part === 'diffuse' ? 0 : (field.accuracy?.floorVPerM ?? 0);
  const shown = floorVPerM > 0 ? aboveFloor(axis, unit.convert(floorVPerM), display.unit === 'level') : axis;
  return { values, scale: { ...shown, palette: 'level' } };
}
