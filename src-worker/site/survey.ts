// What maps of the field and of coverage share: going through many points of a site, a chunk at a time.

import { isInFront, type Panel, panelOf, toLocal } from '../../src-shared/geometry/panel.ts';
import { pointAt, pointCount, type PointSet } from '../../src-shared/geometry/point-set.ts';
import { clamp } from '../../src-shared/math/vector.ts';
import { type Accuracy, METHODS } from '../../src-shared/results/accuracy.ts';
import type { Transmitter } from '../../src-shared/scenario/devices.ts';
import { totalCellCount } from '../../src-shared/scenario/lookup.ts';
import type { Site } from '../../src-shared/scenario/site.ts';
import { type Checkpoint, chunkBounds } from '../parallel/job.ts';
import { sharedFloat64 } from '../parallel/shared-memory.ts';
import type { Aperture } from '../physics/aperture.ts';
import { mergeSummation, startSummation, type Summation } from '../solvers/summation.ts';
import type { StudyContext } from '../studies/solver.ts';
import { Scatterer } from './diffuse/scatterer.ts';
import { sceneOf } from './geometry/scene.ts';
import type { Launcher } from './optics/ray.ts';
import { PatchSum, type PlacedPatch } from './panel/patch-sum.ts';
import { Patcher } from './panel/patches.ts';
import { seenBy, Wayfinder } from './panel/ways.ts';
import { type HeightRange, heightRangeOf } from './rays/beams.ts';
import { Tracer } from './rays/tracer.ts';

/** Plain data, for a job. */
export interface Survey {
  site: Site | undefined;
  frequencyHz: number;
  transmitter: Transmitter;
  panels: Panel[];
  /** The sides of surfaces that radiate. */
  apertures: Aperture[];
  points: PointSet;
  range: HeightRange;
  summation: Pick<Summation, 'choice' | 'tolerance'>;
  /** Whether a chunk hands back its patches, as refocusing needs. */
  keepsPatches: boolean;
  chunkSize: number;
  chunkCount: number;
  /** How each chunk was summed, by the indices below. */
  notes: Float64Array;
}

const [METHOD, OUTCOME, ERROR, CHECKED, FLOOR, VALUES_PER_NOTE] = [0, 1, 2, 3, 4, 5];
const OUTCOMES = [undefined, 'held', 'refined', 'replaced'] as const;

/** Of a cell's weight, each way across a patch. */
const weightTolerance = ({ choice, tolerance }: Survey['summation']): number =>
  choice === 'reference' ? 1e-6 : Math.min(2e-3, 2 * tolerance);

/** A kept patch may hold a byte for each cell of its panel. */
const KEPT_CELLS = 2e7;

function heightsOf(points: PointSet): HeightRange {
  if (points.kind === 'list') return heightRangeOf(points.coordinatesM.filter((_, at) => at % 3 === 2));
  const { columns, rows } = points;
  return heightRangeOf([0, columns - 1, columns * (rows - 1), columns * rows - 1].map((at) => pointAt(points, at)[2]));
}

export function planSurvey(
  { scenario, transmitter, summation }: StudyContext,
  apertures: Aperture[],
  points: PointSet,
  keepsPatches = false,
): Survey {
  const count = pointCount(points);
  // Large panels want many points at once, for the fast method. No thread count may change the chunks.
  const cells = totalCellCount(apertures.map(({ panel }) => panel));
  const wanted = keepsPatches
    ? clamp(Math.floor(KEPT_CELLS / cells), 1, 512)
    : clamp(Math.ceil(cells / 4), 512, 16_384);
  const chunkSize = Math.min(wanted, Math.max(16, Math.ceil(count / 32)));
  const chunkCount = Math.ceil(count / chunkSize);
  return {
    site: scenario.site,
    frequencyHz: scenario.frequencyHz,
    transmitter,
    panels: scenario.surfaces.map(panelOf),
    apertures,
    points,
    range: heightsOf(points),
    summation: { choice: summation.choice, tolerance: summation.tolerance },
    keepsPatches,
    chunkSize,
    chunkCount,
    notes: sharedFloat64(VALUES_PER_NOTE * chunkCount),
  };
}

/** Notes on the study's summation what the chunks did, and gives the worst of their accuracies. */
export function finishSurvey({ notes }: Survey, summation: Summation): Accuracy | undefined {
  let worst: Accuracy | undefined;
  for (let at = 0; at < notes.length; at += VALUES_PER_NOTE) {
    mergeSummation(summation, { method: METHODS[notes[at + METHOD]!]! });
    const outcome = OUTCOMES[Math.max(notes[at + OUTCOME]!, OUTCOMES.indexOf(worst?.outcome))];
    if (!outcome) continue;
    worst = {
      tolerance: summation.tolerance,
      measuredError: Math.max(notes[at + ERROR]!, worst?.measuredError ?? 0),
      measure: 'eachSum',
      checkedPoints: notes[at + CHECKED]! + (worst?.checkedPoints ?? 0),
      floorVPerM: Math.max(notes[at + FLOOR]!, worst?.floorVPerM ?? 0),
      outcome,
    };
  }
  if (worst) mergeSummation(summation, { method: summation.method, accuracy: worst });
  return worst;
}

export interface Crew {
  tracer: Tracer;
  scatterer: Scatterer;
}

/** A thread sees one object for all chunks of a loop, so it traces the source's beams once. */
const crews = new WeakMap<Survey, Crew>();

function crewOf(survey: Survey, checkpoint: Checkpoint): Crew {
  let crew = crews.get(survey);
  if (!crew) {
    const tracer = new Tracer(sceneOf(survey), survey.transmitter, survey.panels, survey.range, checkpoint);
    crews.set(survey, (crew = { tracer, scatterer: new Scatterer(tracer) }));
  }
  return crew;
}

export interface SurveyedChunk {
  first: number;
  /** For each point: each probe's re and im, and the diffuse sum. */
  sums: Float64Array;
  /** For each aperture; all of them only with `keepsPatches`. */
  patches: PlacedPatch[][];
}

/**
 * Calls `atPoint` with the crew at each point that is in the open, to add what it will to that point's sums, and then adds
 * the surfaces' part.
 */
export function surveyChunk(
  survey: Survey,
  chunk: number,
  checkpoint: Checkpoint,
  probes: readonly Launcher[],
  atPoint: (crew: Crew, sums: Float64Array, point: number) => void,
): SurveyedChunk {
  const crew = crewOf(survey, checkpoint);
  const { scene, receiver } = crew.tracer;
  const [first, end] = chunkBounds(chunk, survey.chunkSize, pointCount(survey.points));
  const width = 2 * probes.length + 1;
  const sums = new Float64Array(width * (end - first));
  const tolerance = weightTolerance(survey.summation);
  const summation = startSummation(survey.summation.choice, survey.summation.tolerance);
  const sum = new PatchSum(summation, checkpoint);
  const sides = survey.apertures.map((aperture) => ({
    aperture,
    finder: new Wayfinder(scene, aperture.panel),
    patcher: new Patcher(aperture.panel, probes, tolerance),
    patches: [] as PlacedPatch[],
  }));
  for (let point = 0; point < end - first; point++) {
    checkpoint();
    const pointM = pointAt(survey.points, first + point);
    if (!crew.tracer.moveTo(pointM)) continue;
    atPoint(crew, sums.subarray(width * point, width * (point + 1)), first + point);
    for (const { aperture, finder, patcher, patches } of sides) {
      for (const route of finder.routesFrom(receiver)) {
        if (!isInFront(toLocal(aperture.panel, seenBy(route, pointM))[2], scene.wavelengthM)) continue;
        for (const patch of patcher.patchesOf(route, pointM)) {
          // No other point shares a mask, so there is nothing to wait for.
          if (patch.visible && !survey.keepsPatches) sum.addTo(sums, probes.length, aperture, [{ point, patch }]);
          else patches.push({ point, patch });
        }
      }
    }
  }

  for (const { aperture, patches } of sides) sum.addTo(sums, probes.length, aperture, patches);
  const { method, accuracy } = summation;
  const note = [
    METHODS.indexOf(method),
    OUTCOMES.indexOf(accuracy?.outcome),
    accuracy?.measuredError ?? 0,
    accuracy?.checkedPoints ?? 0,
    sum.floorVPerM,
  ];
  survey.notes.set(note, VALUES_PER_NOTE * chunk);
  return { first, sums, patches: sides.map(({ patches }) => patches) };
}
