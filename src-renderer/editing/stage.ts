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
import { toDecimals, toDigits } from '../../src-shared/math/round.ts';
import { addScaled, norm, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import { itemsOf, wellFormed } from '../../src-shared/scenario/checks/parts.ts';
import { panelOfDraft, wavelengthOf } from '../../src-shared/scenario/draft-parts.ts';
import { direction, point } from '../../src-shared/scenario/primitives.ts';
import { childOf, type KeyPath, valueAt } from '../../src-shared/scenario/problem.ts';

export const roughly = (value: number, digits = 2): number => toDigits(value, digits);

/** The panel that new things are placed around, so that their first result is worth looking at. */
export interface Stage {
  panel: Panel;
  wavelengthM: number;
  sideM: number;
  /** A round distance at which a beam has formed. */
  reachM: number;
  /** Where the mode or the study at the path looks, or else the surface's first beam. */
  beam: { azimuthDeg: number; elevationDeg: number };
  pointToward(azimuthDeg: number, distanceM: number): Vec3;
}

const DEFAULT_BEAM = { azimuthDeg: 45, elevationDeg: 0 };

/** Of a profile, or of a study that looks along a direction. */
function beamOf(panel: Panel, profile: unknown): Stage['beam'] | undefined {
  const toward = wellFormed(direction, childOf(profile, 'toward'));
  const focusM = wellFormed(point, childOf(profile, 'point'));
  const local = toward ? localDirection(panel, toward) : focusM && toLocal(panel, focusM);
  if (!local || norm(local) === 0) return undefined;
  const { azimuthDeg, elevationDeg } = anglesOfDirection(unit(local));
  return { azimuthDeg: toDecimals(azimuthDeg, 6), elevationDeg: toDecimals(elevationDeg, 6) };
}

/** Around the surface that the path lies in or that its study names, or else the first. */
export function stageOf(draft: Draft, path: KeyPath): Stage {
  const wavelengthM = wavelengthOf(draft) ?? 0.1;
  const item = path.length > 1 ? valueAt(draft, path.slice(0, 2)) : undefined;
  const surfaces = itemsOf(draft, 'surfaces').map(({ value }) => value);
  const surface =
    (path[0] === 'surfaces' ? item : surfaces.find(({ id }) => id === childOf(item, 'surface'))) ?? surfaces[0];
  const profileOf = (mode: string | number = 0): unknown => valueAt(surface, ['modes', mode, 'profile']);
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
    beam: beamOf(panel, path[2] === 'modes' ? profileOf(path[3]) : item) ?? beamOf(panel, profileOf()) ?? DEFAULT_BEAM,
    pointToward(azimuthDeg, distanceM) {
      const [x, y, z] = addScaled(panel.centerM, worldVector(panel, directionOfAngles(azimuthDeg, 0)), distanceM);

      return [toDecimals(x, decimals), toDecimals(y, decimals), toDecimals(z, decimals)];
    },
  };
}

/** By the tag of a variant, or by the key of an object that has none. */
export type Starters = Record<
  string,
  (stage: Stage, draft: Draft, bandHz?: readonly [fromHz: number, toHz: number]) => Record<string, unknown>
>;
