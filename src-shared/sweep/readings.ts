// For each type of study: the curves that a sweep of it draws, and what one step adds to them.

import { range } from 'd3-array';
import { at, indexOfHighest } from '../math/arrays.ts';
import { levelDb, levelDbm, rmsDbMicrovoltPerM } from '../math/units.ts';
import { totalAt } from '../results/field.ts';
import { qualityOf } from '../results/noise.ts';
import type { Step } from '../results/sweep.ts';
import type { StudyOf } from '../scenario/studies.ts';
import { channelStatistics } from '../studies/channel-statistics.ts';
import { coverageStatistics } from '../studies/coverage-statistics.ts';
import { type Beam, beamOf } from './beam.ts';
import type { CurveKey } from './curves.ts';
import type { SingleStudy, SingleType } from './steps.ts';

/** Of receivers or points, beyond which only the CSV has them. */
const MOST_TRACES = 64;

/** The name tells apart the traces of one curve, and is empty where there is only one. null is a gap. */
type Note = (key: CurveKey, name: string, value: number | null | undefined) => void;

interface Circumstances {
  /** The cells keep their settings, as in a frequency sweep. */
  isHeld: boolean;
  hasNoise: boolean;
}

/** A trace that is read even where there are too many. */
interface Wanted {
  receiver?: string;
  point?: number;
}

interface Readings<T extends SingleType> {
  /** The chief one first. */
  curves(study: StudyOf<T>, circumstances: Circumstances): CurveKey[];
  /** Takes the steps by rising value. `design` is the step at the frequency that the cells were set for. */
  meter(design: Step<T> | undefined, wanted: Wanted): (step: Step<T>, note: Note) => void;
}

export const pointName = (index: number): string => `point ${index + 1}`;

const when = (condition: boolean, ...keys: CurveKey[]): CurveKey[] => (condition ? keys : []);

const READINGS: { [T in SingleType]: Readings<T> } = {
  link: {
    curves: (_study, { hasNoise }) => ['total', 'surface', ...when(hasNoise, 'capacity', 'sinr', 'snr')],
    meter: (_design, wanted) => (step, note) => {
      const { rows, noise } = step.data;
      for (const [index, { receiver, totalW, surfaceW, interferenceW = 0 }] of rows.entries()) {
        if (index >= MOST_TRACES && receiver !== wanted.receiver) continue;
        note('total', receiver, levelDbm(totalW));
        note('surface', receiver, levelDbm(surfaceW));
        if (!noise) continue;
        const { snrDb, sinrDb, capacityBps } = qualityOf(totalW, interferenceW, noise);
        note('snr', receiver, snrDb);
        note('sinr', receiver, sinrDb);
        note('capacity', receiver, capacityBps);
      }
    },
  },
  points: {
    curves: () => ['field'],
    meter: (_design, wanted) => (step, note) => {
      for (const index of [...range(Math.min(step.study.points.length, MOST_TRACES)), (wanted.point ?? 1) - 1])
        note('field', pointName(index), rmsDbMicrovoltPerM(totalAt(step.data.field, index)));
    },
  },
  map: {
    curves: (_study, { isHeld }) => [...when(isHeld, 'spot'), 'highest'],
    meter(design) {
      const field = design?.data.peak ? design.data.field : undefined;
      const spot = field && indexOfHighest(field.diffuseVPerM.length, (index) => totalAt(field, index));
      return ({ data }, note) => {
        note('highest', '', rmsDbMicrovoltPerM(data.peak?.fieldVPerM ?? 0));
        note('spot', '', spot === undefined ? null : rmsDbMicrovoltPerM(totalAt(data.field, spot)));
      };
    },
  },
  spreading: {
    curves: () => ['field', 'fraunhofer'],
    meter: () => (step, note) => {
      const { distancesM } = step.study;
      const farthest = indexOfHighest(distancesM.length, (index) => at(distancesM, index));
      note('field', 'at the farthest distance', rmsDbMicrovoltPerM(at(step.data.fieldVPerM, farthest)));
      note('fraunhofer', '', step.data.fraunhoferM);
    },
  },
  pattern: {
    curves: ({ azimuthDeg, elevationDeg }, { isHeld }) => [
      ...when(isHeld, 'beam'),
      'peak',
      ...when(azimuthDeg.count > 1, 'azimuth'),
      ...when(elevationDeg.count > 1, 'elevation'),
      ...when(azimuthDeg.count > 1 || elevationDeg.count > 1, 'width'),
    ],
    meter(design) {
      const designBeam = design && beamOf(design);
      let beam: Beam | undefined;
      return (step, note) => {
        const { study, data } = step;
        beam = beamOf(step, designBeam ?? beam);
        note('beam', '', designBeam && levelDb(at(data.rcsM2, designBeam.index)));
        note('peak', '', data.peak?.rcsDbsm);
        note('azimuth', '', beam?.azimuthDeg);
        note('elevation', '', beam?.elevationDeg);
        if (study.azimuthDeg.count > 1) note('width', 'azimuth', data.azimuthWidthDeg);
        if (study.elevationDeg.count > 1) note('width', 'elevation', data.elevationWidthDeg);
      };
    },
  },
  coverage: {
    curves: ({ thresholdDbm }) => [...when(thresholdDbm !== undefined, 'covered'), 'median'],
    meter: () => (step, note) => {
      const statistics = coverageStatistics(step.data, step.study.thresholdDbm);
      for (const side of ['with', 'without'] as const) {
        const { coveredShare, medianDbm } = statistics[side];
        note('covered', `${side} panels`, coveredShare === null ? null : 100 * coveredShare);
        note('median', `${side} panels`, medianDbm);
      }
    },
  },
  channel: {
    curves: () => ['spread', 'total'],
    meter: () => (step, note) => {
      const { rmsDelaySpreadS, powerW } = channelStatistics(step.data, true);
      note('spread', '', rmsDelaySpreadS);
      note('total', '', levelDbm(powerW));
    },
  },
};

const readingsOf = <T extends SingleType>(type: T): Readings<T> => READINGS[type];

export const curveKeysOf = (study: SingleStudy, circumstances: Circumstances): CurveKey[] =>
  readingsOf(study.type).curves(study, circumstances);

export const stepMeter = (type: SingleType, design: Step | undefined, wanted: Wanted) =>
  readingsOf(type).meter(design, wanted);
