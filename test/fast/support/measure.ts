import { pointAt, pointCount } from '../../../src-shared/geometry/point-set.ts';
import { totalAt } from '../../../src-shared/results/field.ts';
import { solveField } from '../../../src-worker/solvers/field.ts';
import { startSummation } from '../../../src-worker/solvers/summation.ts';
import { rootSumAt } from '../../support/root-sum.ts';
import { alone } from '../../support/solve.ts';

export function solved(choice, { waves, points, tolerance }, team = alone) {
  const summation = startSummation(choice, tolerance);
  return { field: solveField(team, summation, waves, points), summation };
}

function gapAt(a, index, b, place) {
  let squared = 0;
  for (let part = 0; part < 6; part++)
    squared += (a.coherentVPerM[6 * index + part] - b.coherentVPerM[6 * place + part]) ** 2;
  return Math.sqrt(squared);
}

/**
 * A field's errors against the reference method: the coherent one in the tolerance's measure, the diffuse one point by
 * point. The reference is slow, so it takes the `count` points where the field is farthest from the direct sum.
 */
export function errorsOf(field, scene, count = 12) {
  const direct = solved('direct', scene).field;
  const all = Array.from({ length: pointCount(scene.points) }, (_, index) => index);
  const worst = (valueAt, many) => {
    const values = all.map((index) => valueAt(index));
    return all.toSorted((a, b) => values[b] - values[a]).slice(0, many);
  };
  const share = (found, expected) => (found === expected ? 0 : Math.abs(found / expected - 1));
  const finite = (value) => (Number.isNaN(value) ? Infinity : value);
  const indices = [
    ...worst((index) => totalAt(direct, index), 1),
    ...worst((index) => finite(gapAt(field, index, direct, index)), count),
    ...worst((index) => finite(share(field.diffuseVPerM[index], direct.diffuseVPerM[index])), 2),
  ];
  const coordinatesM = Float64Array.from(indices.flatMap((index) => pointAt(scene.points, index)));
  const reference = solved('reference', { ...scene, points: { kind: 'list', coordinatesM } }).field;

  const [largest, rootSum] = [totalAt(reference, 0), rootSumAt(scene.waves, pointAt(scene.points, indices[0]))];
  const isNull = largest < rootSum / 10;
  const gap = Math.max(...indices.map((index, place) => gapAt(field, index, reference, place)));
  return {
    isNull,
    largest,
    coherent: gap === 0 ? 0 : gap / (isNull ? rootSum : largest),
    diffuse: Math.max(
      ...indices.map((index, place) => share(field.diffuseVPerM[index], reference.diffuseVPerM[place])),
    ),
  };
}
