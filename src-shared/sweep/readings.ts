// What one step adds to a sweep's curves.

import { at, indexOfHighest } from '../math/arrays.ts';
import { dbmOfWatts, dbOfRatio, rmsDbMicrovoltPerM } from '../math/units.ts';
import { totalAt } from '../results/field.ts';
import { qualityOf } from '../results/noise.ts';
import type { Step } from '../results/sweep.ts';
import { channelStatistics } from '../studies/channel-statistics.ts';
import { coverageStatistics } from '../studies/coverage-statistics.ts';
import { type Beam, beamOf } from './beam.ts';
import type { CurveKey } from './curves.ts';

/** Of receivers or points, beyond which only the CSV has them. */
const MOST_TRACES = 64;

/** The name tells apart the traces of one curve, and is empty where there is only one. null is a gap. */
export type Note = (key: CurveKey, name: string, value: number | null | undefined) => void;

export const pointName = (index: number): string => `point ${index + 1}`;

const noLevelIfNull = (level: number | null): number => level ?? -Infinity;

function readLink({ data: { rows, noise } }: Step<'link'>, note: Note, wanted: string | undefined): void {
  for (const [index, { receiver, totalW, surfaceW, interferenceW = 0 }] of rows.entries()) {
    if (index >= MOST_TRACES && receiver !== wanted) continue;
    note('total', receiver, noLevelIfNull(dbmOfWatts(totalW)));
    note('surface', receiver, noLevelIfNull(dbmOfWatts(surfaceW)));
    if (!noise) continue;
    const { snrDb, sinrDb, capacityBps } = qualityOf(totalW, interferenceW, noise);
    note('snr', receiver, snrDb);
    note('sinr', receiver, sinrDb);
    note('capacity', receiver, capacityBps);
  }
}

function readPattern({ study, data }: Step<'pattern'>, note: Note, beam: Beam | undefined): void {
  note('peak', '', data.peak?.rcsDbsm);
  note('azimuth', '', beam?.azimuthDeg);
  note('elevation', '', beam?.elevationDeg);
  if (study.azimuthDeg.count > 1) note('width', 'azimuth', data.azimuthWidthDeg);
  if (study.elevationDeg.count > 1) note('width', 'elevation', data.elevationWidthDeg);
}

function readCoverage({ study, data }: Step<'coverage'>, note: Note): void {
  const statistics = coverageStatistics(data, study.thresholdDbm);
  for (const side of ['with', 'without'] as const) {
    const { coveredShare, medianDbm } = statistics[side];
    note('covered', `${side} panels`, coveredShare === null ? null : 100 * coveredShare);
    note('median', `${side} panels`, medianDbm);
  }
}

/** Takes the steps by rising value. `design` is the step at the frequency that the cells were set for. */
export function stepMeter(design: Step | undefined, wanted: { receiver?: string; point?: number }) {
  const designBeam = design?.type === 'pattern' ? beamOf(design) : undefined;
  const spot =
    design?.type === 'map' && design.data.peak
      ? indexOfHighest(design.data.field.diffuseVPerM.length, (index) => totalAt(design.data.field, index))
      : undefined;
  let lastBeam: Beam | undefined;

  return (step: Step, note: Note): void => {
    switch (step.type) {
      case 'link':
        readLink(step, note, wanted.receiver);
        break;
      case 'points': {
        const first = Array.from({ length: Math.min(step.study.points.length, MOST_TRACES) }, (_, index) => index);
        for (const index of [...first, (wanted.point ?? 1) - 1])
          note('field', pointName(index), rmsDbMicrovoltPerM(totalAt(step.data.field, index)));
        break;
      }
      case 'map':
        note('highest', '', rmsDbMicrovoltPerM(step.data.peak?.fieldVPerM ?? 0));
        note('spot', '', spot === undefined ? null : rmsDbMicrovoltPerM(totalAt(step.data.field, spot)));
        break;
      case 'spreading': {
        const { distancesM } = step.study;
        const farthest = indexOfHighest(distancesM.length, (index) => at(distancesM, index));
        note('field', 'at the farthest distance', rmsDbMicrovoltPerM(at(step.data.fieldVPerM, farthest)));
        note('fraunhofer', '', step.data.fraunhoferM);
        break;
      }
      case 'pattern':
        lastBeam = beamOf(step, designBeam ?? lastBeam);
        note('beam', '', designBeam && noLevelIfNull(dbOfRatio(at(step.data.rcsM2, designBeam.index))));
        readPattern(step, note, lastBeam);
        break;
      case 'coverage':
        readCoverage(step, note);
        break;
      case 'channel': {
        const { rmsDelaySpreadS, powerW } = channelStatistics(step.data, true);
        note('spread', '', rmsDelaySpreadS);
        note('total', '', noLevelIfNull(dbmOfWatts(powerW)));
        break;
      }
    }
  };
}
