import { describe, expect, test } from 'vitest';
import { antennaCharts, antennaFigures, beamWidthDeg } from '../../src-shared/antennas/cut-charts.ts';
import { stateCharts, statesTable } from '../../src-shared/cells/state-charts.ts';
import { phaseSpanDeg, statesVerdict } from '../../src-shared/cells/state-verdict.ts';

const RAD = Math.PI / 180;
const GHZ = Array.from({ length: 41 }, (_, step) => 4 + step / 20);

const trace = (magnitude, phaseDegAt) => ({
  frequenciesHz: Float64Array.from(GHZ, (ghz) => ghz * 1e9),
  magnitude: Float64Array.from(GHZ, () => magnitude),
  phaseRad: Float64Array.from(GHZ, (ghz) => phaseDegAt(ghz) * RAD),
});
const fileState = (file, content) => ({ file, parameter: 'S11', content });

/** Seen through a line that turns 720° a gigahertz. The states part by 90° a gigahertz from 4 GHz. */
const CELL = {
  states: [
    fileState(
      'a.s1p',
      trace(0.8, (ghz) => -720 * ghz + 150),
    ),
    fileState(
      'b.s1p',
      trace(0.4, (ghz) => -720 * ghz + 150 + 90 * (ghz - 4)),
    ),
  ],
  metalReference: 'metal.s1p',
  metalContent: trace(0.8, (ghz) => -720 * ghz + 180),
};

describe('states', () => {
  test('the table and the plots have the metal reference applied, and mark the carrier', () => {
    expect(statesTable(CELL, 5e9).slice(1)).toEqual([
      ['0', '0.00', '150.0', 'a.s1p'],
      ['1', '−6.02', '−120.0', 'b.s1p'],
    ]);
    const [level, phase] = stateCharts(CELL, 5e9);
    expect(level.rules).toMatchObject([{ x: 5 }]);
    expect(level.curves[1].y[0]).toBeCloseTo(20 * Math.log10(0.5), 9);
    const { x, y } = phase.curves[1];
    expect(y[x.indexOf(5)]).toBeCloseTo(-120, 9);
    // It passes 180° once.
    expect(y.filter(Number.isNaN)).toHaveLength(1);
  });

  test.each([
    [[170, -170], 20],
    [[0, 180], 180],
    [[0, 90, 180, 270], 270],
    [[10, 370], 0],
  ])('%j span %d°', (phasesDeg, spanDeg) => {
    const states = phasesDeg.map((phaseDeg) => ({ magnitude: 1, phaseRad: phaseDeg * RAD }));
    expect(phaseSpanDeg([...states, { magnitude: 0, phaseRad: 1 }])).toBeCloseTo(spanDeg, 9);
  });

  test('a narrow span, and a carrier outside the band, are told with a better frequency', () => {
    const advice = 'The states are furthest apart at 6 GHz, where they span 180°.';
    expect(statesVerdict(CELL, 4.2e9)).toEqual({
      text: `At 4.2 GHz the states span only 18° of phase, so the panel steers poorly. ${advice}`,
      isPoor: true,
      betterHz: 6e9,
    });
    expect(statesVerdict(CELL, 5.9e9).isPoor).toBe(false);
    expect(statesVerdict(CELL, 28e9).text).toBe(
      `The files cover 4 GHz to 6 GHz, and the frequency is 28 GHz. ${advice}`,
    );
    expect(stateCharts(CELL, 28e9)[0].x).toMatchObject({ from: 4, to: 6 });
    expect(statesTable(CELL, 28e9)[1]).toEqual(['0', '—', '—', 'a.s1p']);
  });

  test('nothing is drawn without its metal reference while that is unread', () => {
    expect(stateCharts({ ...CELL, metalContent: undefined }, 5e9)).toEqual([]);
  });
});

describe('antenna cuts', () => {
  /** 12(θ/width)² dB is 3 dB at half the width. */
  function cut(peakDeg, widthDeg) {
    const anglesDeg = Float64Array.from({ length: 720 }, (_, step) => step / 2);
    const offDeg = (angleDeg) => ((angleDeg - peakDeg + 540) % 360) - 180;
    return { anglesDeg, lossDb: anglesDeg.map((angleDeg) => Math.min(30, 12 * (offDeg(angleDeg) / widthDeg) ** 2)) };
  }
  const cuts = { name: '', gainDbi: 17, frequencyHz: 2.6e9, horizontal: cut(350, 65.4), vertical: cut(6, 9) };

  test('widths are measured across 0°, and the tilt counts downward', () => {
    expect(antennaFigures(cuts).map(({ value }) => value)).toEqual([
      '17.00 dBi',
      '2.6 GHz',
      '65.4° wide at −3 dB, peak 10° to the left',
      '9.0° wide at −3 dB, peak 6° down',
    ]);
    expect(beamWidthDeg(cut(0, 1000))).toBeNull();
  });

  test('each curve is closed, and has the gain at its peak', () => {
    const [across, down] = antennaCharts(cuts).map(({ curves: [{ x, y }] }) => ({
      ends: [x[0], x.at(-1), y[0] - y.at(-1)],
      peakDeg: x[y.indexOf(17)],
    }));
    expect(across).toEqual({ ends: [-180, 180, 0], peakDeg: -10 });
    expect(down.peakDeg).toBe(6);
  });
});
