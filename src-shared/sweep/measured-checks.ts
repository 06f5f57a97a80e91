import { listOf, plural, quoted } from '../format.ts';
import type { Problem } from '../scenario/problem.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { Study, StudyOf } from '../scenario/studies.ts';
import { CURVES } from './curves.ts';
import { type CurveUnits, measuredUnits, PATTERN_UNITS, SPREADING_UNITS } from './measured-units.ts';
import { parameterOf } from './parameter.ts';
import { curveKeysOf } from './readings.ts';
import { planSteps, stepScenario, type Sweep, sweptStudy, valuesOf } from './steps.ts';

/** The curve that is meant, or why there is none. Paths start at `measured`. */
function sweptCurve(scenario: Scenario, sweep: Sweep): CurveUnits | Problem {
  const plan = planSteps(scenario, sweep);
  const step = stepScenario(plan, valuesOf(sweep)[0] ?? 0);
  const swept = sweptStudy(plan, step);
  const keys = curveKeysOf(swept, { isHeld: sweep.type === 'frequencySweep', hasNoise: step.noise !== undefined });
  const { curve = keys[0], receiver, point } = sweep.measured ?? {};
  if (!curve || !keys.includes(curve)) {
    const message = `is "${curve ?? ''}", which this sweep does not draw. It has ${listOf(keys.map(quoted), 'and')}.`;
    return { path: ['curve'], message };
  }
  if (receiver !== undefined && swept.type !== 'link')
    return { path: ['receiver'], message: 'goes only with a sweep of a link.' };
  if (receiver !== undefined && !scenario.receivers.some(({ id }) => id === receiver))
    return { path: ['receiver'], message: `is ${quoted(receiver)}, which is not one of the receivers.` };
  if (point !== undefined && swept.type !== 'points')
    return { path: ['point'], message: 'goes only with a sweep of a field at points.' };
  if (point !== undefined && swept.type === 'points' && point > swept.points.length)
    return { path: ['point'], message: `is ${point}, but the study has ${plural(swept.points.length, 'point')}.` };
  return { x: parameterOf(plan.places).unit, y: CURVES[curve].unit };
}

function patternCurve(study: StudyOf<'pattern'>): CurveUnits | Problem {
  const cut = study.measured?.cut;
  const counts = cut ? [study[`${cut}Deg`].count] : [study.azimuthDeg.count, study.elevationDeg.count];
  return counts.some((count) => count > 1)
    ? PATTERN_UNITS
    : { path: cut ? ['cut'] : [], message: `needs a curve, but the pattern has a single ${cut ?? 'direction'}.` };
}

function curveOf(scenario: Scenario, study: Extract<Study, { measured?: unknown }>): CurveUnits | Problem {
  switch (study.type) {
    case 'sweep':
    case 'frequencySweep':
      return sweptCurve(scenario, study);
    case 'pattern':
      return patternCurve(study);
    case 'spreading':
      return SPREADING_UNITS;
  }
}

/** Each measurement must name a curve that is there, and be in units that fit it. */
export function* checkMeasurements(scenario: Scenario): Iterable<Problem> {
  for (const [index, study] of scenario.studies.entries()) {
    if (!('measured' in study) || !study.measured?.content) continue;
    const path = ['studies', index, 'measured'];
    const curve = curveOf(scenario, study);
    if ('message' in curve) yield { ...curve, path: [...path, ...curve.path] };
    else {
      for (const { key, message } of measuredUnits(study.measured, study.measured.content, curve).faults)
        yield { path: [...path, key], message };
    }
  }
}
