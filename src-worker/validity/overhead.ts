import { radiatingPanels } from '../../src-shared/cells/sides.ts';
import { quoted } from '../../src-shared/format.ts';
import { heightM, type Panel, widthM } from '../../src-shared/geometry/panel.ts';
import { pointAt, pointCount, type PointSet } from '../../src-shared/geometry/point-set.ts';
import type { StudyContext } from '../studies/solver.ts';

/** A panel within 30° of upright sends little straight up or down. */
const LEAST_UPWARD = 0.5;

/** Whether any point lies within the panel's radius of the upright line through its centre, on the side that it faces. */
function facesAlongPole(panel: Panel, points: PointSet): boolean {
  const { centerM, n } = panel;
  if (Math.abs(n[2]) < LEAST_UPWARD) return false;
  const radiusM2 = (widthM(panel) ** 2 + heightM(panel) ** 2) / 4;
  for (let index = 0; index < pointCount(points); index++) {
    const [x, y, z] = pointAt(points, index);
    if ((z - centerM[2]) * n[2] > 0 && (x - centerM[0]) ** 2 + (y - centerM[1]) ** 2 <= radiusM2) return true;
  }
  return false;
}

/** The antennas of a coverage study cannot be aimed, so their V turns full circle about z. */
export function warnOfPanelsOverhead(context: StudyContext, points: PointSet): void {
  for (const surface of context.scenario.surfaces) {
    const panel = radiatingPanels(surface).find((side) => facesAlongPole(side, points));
    if (!panel) continue;
    context.warn(
      `has points straight ${panel.n[2] < 0 ? 'below' : 'above'} the surface ${quoted(surface.id)}. Their antennas are not aimed, so the polarization ` +
        'turns from cell to cell there, which can cost over 20 dB. A link to a receiver with aimAt gives the level without that.',
    );
  }
}
