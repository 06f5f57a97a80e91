// How much of a study a live preview may compute. Work is in cell-point pairs, of which a core does about 1e9 a second.

import { totalCellCount } from '../../src-shared/scenario/lookup.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Study } from '../../src-shared/scenario/studies.ts';
import { workOf } from '../../src-shared/studies/present.ts';

const GLANCE_WORK = 3e7;
const SHOWN_WORK = 6e9;
const HIDDEN_WORK = 1e9;
/** Carrying a pixel to the page and colouring it costs as much as this many cells. */
const PIXEL_CELLS = 1000;
const LEAST_SIDE_PIXELS = 12;

/** The study with fewer pixels where it is a map that costs more than this; otherwise the study itself. */
function coarsened(study: Study, scenario: Scenario, work: number): Study {
  if (study.type !== 'map') return study;
  const [columns, rows] = study.pixels;
  const affordable = work / (totalCellCount(scenario.surfaces) + PIXEL_CELLS);
  const shrink = Math.sqrt(affordable / (columns * rows));
  if (shrink >= 1) return study;
  const side = (pixels: number): number => Math.min(pixels, Math.max(LEAST_SIDE_PIXELS, Math.round(pixels * shrink)));
  const pixels: [number, number] = [side(columns), side(rows)];
  return pixels[0] === columns && pixels[1] === rows ? study : { ...study, pixels };
}

/** The versions of a study to compute in turn, the roughest first. None where even that would take too long. */
export function previewPasses(study: Study, scenario: Scenario, isShown: boolean): Study[] {
  const limit = isShown ? SHOWN_WORK : HIDDEN_WORK;
  const [glance, finest] = [coarsened(study, scenario, GLANCE_WORK), coarsened(study, scenario, limit)];
  if (!isShown) return finest === study && workOf(study.type, study, scenario) <= limit ? [study] : [];
  if (study.type !== 'map') return workOf(study.type, study, scenario) <= limit ? [study] : [];
  return JSON.stringify(glance) === JSON.stringify(finest) ? [finest] : [glance, finest];
}
