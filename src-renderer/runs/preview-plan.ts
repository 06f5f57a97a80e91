// How much of a study a live preview may compute. Work is in cell-point pairs, of which a core does about 1e9 a second.

import { totalCellCount } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Study } from '../../src-shared/scenario/studies.ts';
import { isMapStudy, type MapStudy } from '../../src-shared/studies/map-plane.ts';
import { workOf } from '../../src-shared/studies/present.ts';
import { SETUP_POINTS } from '../../src-shared/studies/presenter.ts';

const GLANCE_WORK = 3e7;
const SHOWN_WORK = 6e9;
const HIDDEN_WORK = 1e9;
/** Carrying a pixel to the page and colouring it costs as much as this many cells. */
const PIXEL_CELLS = 1000;
const LEAST_SIDE_PIXELS = 12;

/** The part of the work that fewer pixels can save. */
const pixelWork = (study: MapStudy, scenario: Scenario): number =>
  workOf(study.type, study, scenario) -
  SETUP_POINTS * totalCellCount(scenario.surfaces) +
  PIXEL_CELLS * study.pixels[0] * study.pixels[1];

/** The study with as many of its pixels as this work allows. The fast method's work is not in proportion to them. */
function coarsened(study: MapStudy, scenario: Scenario, work: number): MapStudy {
  if (pixelWork(study, scenario) <= work) return study;
  const [columns, rows] = study.pixels;
  const shrunk = (share: number): MapStudy => {
    const side = (pixels: number): number => Math.min(pixels, Math.max(LEAST_SIDE_PIXELS, Math.round(pixels * share)));
    return side(columns) === columns && side(rows) === rows ? study : { ...study, pixels: [side(columns), side(rows)] };
  };
  let share = 0;
  for (let step = 0.5; step * Math.max(columns, rows) > 0.25; step /= 2)
    if (pixelWork(shrunk(share + step), scenario) <= work) share += step;
  return shrunk(share);
}

/** The versions of a study to compute in turn, the roughest first. None where even that would take too long. */
export function previewPasses(study: Study, scenario: Scenario, isShown: boolean): Study[] {
  const limit = isShown ? SHOWN_WORK : HIDDEN_WORK;
  const isAffordable = workOf(study.type, study, scenario) <= limit;
  if (!isMapStudy(study)) return isAffordable ? [study] : [];
  if (!isShown) return isAffordable && pixelWork(study, scenario) <= limit ? [study] : [];
  const [glance, finest] = [coarsened(study, scenario, GLANCE_WORK), coarsened(study, scenario, limit)];
  if (pixelWork(finest, scenario) > limit) return [];
  return JSON.stringify(glance) === JSON.stringify(finest) ? [finest] : [glance, finest];
}
