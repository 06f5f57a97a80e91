import { type Panel, panelOf } from '../geometry/panel.ts';
import { sum } from '../math/arrays.ts';
import { scale } from '../math/vector.ts';
import type { Mode, Surface } from '../scenario/surface.ts';

export const SIDES = ['front', 'back'] as const;
export type Side = (typeof SIDES)[number];

export const sideOf = (mode: Mode): Side => (mode.through ? 'back' : 'front');

export const modesOn = (surface: Surface, side: Side): Mode[] =>
  surface.modes.filter((mode) => mode.share > 0 && sideOf(mode) === side);

export const shareOf = (modes: readonly Mode[]): number => sum(modes.map((mode) => mode.share));

/** Those that have cells to set. */
export const setSides = (surface: Surface): Side[] => SIDES.filter((side) => modesOn(surface, side).length > 0);

/** The parasitic reflection and the diffuse part leave from the front, whatever the modes do. */
export const radiatingSides = (surface: Surface): Side[] =>
  SIDES.filter((side) => modesOn(surface, side).length > 0 || (side === 'front' && surface.budget.reflectivity > 0));

/** The back radiates as the front does, with −n in place of n. Its cells keep their places, so its frame is left-handed. */
export function panelFacing(surface: Surface, side: Side): Panel {
  const panel = panelOf(surface);
  return side === 'front' ? panel : { ...panel, n: scale(panel.n, -1) };
}

export const radiatingPanels = (surface: Surface): Panel[] =>
  radiatingSides(surface).map((side) => panelFacing(surface, side));
