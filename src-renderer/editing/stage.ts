import type { Draft } from '../../src-shared/api/project.ts';
import {
  heightM,
  localDirection,
  type Panel,
  panelOf,
  widthM,
  worldVector,
  directionOfAngles,
  toLocal,
  anglesOfDirection,
} from '../../src-shared/geometry/panel.ts';
import { wavelengthAt } from '../../src-shared/math/units.ts';
import { addScaled, areParallel, norm, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import { wellFormed } from '../../src-shared/scenario/checks/parts.ts';
import { direction, point } from '../../src-shared/scenario/primitives.ts';
import { childOf, type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';
import { frequencySchema } from '../../src-shared/scenario/schema.ts';
import { surfaceSchema } from '../../src-shared/scenario/surface.ts';

const placement = surfaceSchema
  .pick({ center: true, normal: true, up: true, columns: true, rows: true, pitchM: true })
  .loose();

export function wavelengthOf(draft: Draft): number | undefined {
  const frequencyHz = wellFormed(frequencySchema, draft.frequencyHz);
  return frequencyHz === undefined ? undefined : wavelengthAt(frequencyHz);
}

/** Even while other parts of the draft are unfinished. */
export function panelOfDraft(surface: unknown): Panel | undefined {
  const placed = wellFormed(placement, surface);
  return placed && !(placed.up && areParallel(placed.normal, placed.up)) ? panelOf(placed) : undefined;
}

export const roughly = (value: number, digits = 2): number => Number(value.toPrecision(digits));

/** The panel that new things are placed around, so that their first result is worth looking at. */
export interface Stage {
  panel: Panel;
  wavelengthM: number;
  sideM: number;
  /** A round distance at which a beam has formed. */
  reachM: number;
  /** Where its first beam goes. */
  beam: { azimuthDeg: number; elevationDeg: number };
  pointToward(azimuthDeg: number, distanceM: number): Vec3;
}

const DEFAULT_BEAM = { azimuthDeg: 45, elevationDeg: 0 };

function beamOf(panel: Panel, surface: unknown): Stage['beam'] {
  const profile = valueAt(surface, ['modes', 0, 'profile']);
  const toward = wellFormed(direction, childOf(profile, 'toward'));
  const focusM = wellFormed(point, childOf(profile, 'point'));
  const local = toward ? localDirection(panel, toward) : focusM && toLocal(panel, focusM);
  if (!local || norm(local) === 0) return DEFAULT_BEAM;
  const { azimuthDeg, elevationDeg } = anglesOfDirection(unit(local));
  return { azimuthDeg: Number(azimuthDeg.toFixed(2)), elevationDeg: Number(elevationDeg.toFixed(2)) };
}

/** Around the surface that the path lies in, or else the first. */
export function stageOf(draft: Draft, path: KeyPath): Stage {
  const wavelengthM = wavelengthOf(draft) ?? 0.1;
  const surface = valueAt(draft, path[0] === 'surfaces' && path.length > 1 ? path.slice(0, 2) : ['surfaces', 0]);
  const halfM = roughly(wavelengthM / 2 - wavelengthM / 2000, 3);
  const panel =
    panelOfDraft(surface) ??
    panelOf({ center: [0, 0, 0], normal: [1, 0, 0], columns: 32, rows: 32, pitchM: [halfM, halfM] });
  const sideM = Math.max(widthM(panel), heightM(panel));
  const reachM = roughly(14 * sideM, 1);
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(reachM)));
  return {
    panel,
    wavelengthM,
    sideM,
    reachM,
    beam: beamOf(panel, surface),
    pointToward(azimuthDeg, distanceM) {
      const [x, y, z] = addScaled(panel.centerM, worldVector(panel, directionOfAngles(azimuthDeg, 0)), distanceM);
      const round = (coordinateM: number): number => Number(coordinateM.toFixed(decimals)) + 0;
      return [round(x), round(y), round(z)];
    },
  };
}
