// An antenna file's two cuts as makers draw them, and the figures of a data sheet.

import type { LineChart } from '../charts/chart.ts';
import { formatFixed, formatLevel, formatNumber, formatSi } from '../format.ts';
import { at, indexOfHighest } from '../math/arrays.ts';
import { wrappedDeg } from '../math/units.ts';
import type { AntennaCuts, Cut } from '../scenario/contents.ts';
import type { Headline } from '../studies/presenter.ts';

const RANGE_DB = 40;
/** Data sheets give a beam's width at 3 dB exactly. */
const BEAM_EDGE_DB = 3;

/** Of samples that are equally high, the one nearest to 0°. */
const peakIndex = ({ anglesDeg, lossDb }: Cut): number =>
  indexOfHighest(lossDb.length, (index) => -lossDb[index]! - 1e-9 * Math.abs(wrappedDeg(anglesDeg[index]!)));

/** Between the directions 3 dB under the cut's own peak, on either side of it; null where it never falls so far. */
export function beamWidthDeg(cut: Cut): number | null {
  const { anglesDeg, lossDb } = cut;
  const [count, peak] = [lossDb.length, peakIndex(cut)];
  const limitDb = at(lossDb, peak) + BEAM_EDGE_DB;
  const reachDeg = (way: 1 | -1): number => {
    for (let steps = 0, turnedDeg = 0; steps < count; steps++) {
      const from = (peak + way * steps + count) % count;
      const to = (from + way + count) % count;
      const stepDeg = (way * (at(anglesDeg, to) - at(anglesDeg, from)) + 360) % 360;
      const [fromDb, toDb] = [at(lossDb, from), at(lossDb, to)];
      if (toDb >= limitDb) return turnedDeg + (stepDeg * (limitDb - fromDb)) / (toDb - fromDb);
      turnedDeg += stepDeg;
    }
    return NaN;
  };
  return reachDeg(1) + reachDeg(-1) || null;
}

function describeBeam(cut: Cut, [negative, positive]: [string, string]): string {
  const widthDeg = beamWidthDeg(cut);
  if (widthDeg === null) return 'within 3 dB all round';
  const peakDeg = wrappedDeg(at(cut.anglesDeg, peakIndex(cut)));
  const turn = `, peak ${formatNumber(Math.abs(peakDeg))}° ${peakDeg < 0 ? negative : positive}`;
  return `${formatFixed(widthDeg, 1)}° wide at −3 dB${peakDeg === 0 ? '' : turn}`;
}

export const antennaFigures = ({ name, gainDbi, frequencyHz, horizontal, vertical }: AntennaCuts): Headline[] => [
  ...(name ? [{ label: 'Name in the file', value: name }] : []),
  { label: 'Gain', value: formatLevel(gainDbi, 'dBi') },
  { label: 'Frequency', value: frequencyHz === null ? 'not in the file' : formatSi(frequencyHz, 'Hz', 7) },
  { label: 'Horizontal beam', value: describeBeam(horizontal, ['to the left', 'to the right']) },
  { label: 'Vertical beam', value: describeBeam(vertical, ['up', 'down']) },
];

/** The horizontal cut from above with the boresight up, and the vertical one with the horizon to the right. */
export function antennaCharts({ gainDbi, horizontal, vertical }: AntennaCuts): LineChart[] {
  const topDbi = 10 * Math.ceil(gainDbi / 10);
  const chartOf = ({ anglesDeg, lossDb }: Cut, title: string, label: string): LineChart => {
    const samples = Array.from(anglesDeg, (angleDeg, index) => ({
      x: wrappedDeg(angleDeg),
      y: gainDbi - at(lossDb, index),
    })).sort((a, b) => a.x - b.x);
    // The curve closes behind the antenna, where the axis ends.
    const [first, last] = [at(samples, 0), at(samples, samples.length - 1)];
    const behindDbi = last.y + ((first.y - last.y) * (180 - last.x)) / (first.x + 360 - last.x);
    const closed = [{ x: -180, y: behindDbi }, ...samples, ...(last.x < 180 ? [{ x: 180, y: behindDbi }] : [])];
    return {
      kind: 'lines',
      polar: true,
      title,
      x: { label, from: -180, to: 180 },
      y: { label: 'Gain (dBi)', from: topDbi - RANGE_DB, to: topDbi },
      curves: [{ name: title, x: closed.map(({ x }) => x), y: closed.map(({ y }) => y) }],
    };
  };
  return [
    chartOf(horizontal, 'Horizontal, seen from above', 'Azimuth (°)'),
    { ...chartOf(vertical, 'Vertical, seen from the side', 'Downtilt (°)'), zeroAtRight: true },
  ];
}
