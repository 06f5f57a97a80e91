// A longer search for the fast method's worst error than the suite can afford. On Node 24:
//   node test/fast/support/search.ts SCENES SIDE [FIRST_SEED]

import { errorsOf, solved } from './measure.ts';
import { PLACES, sceneOf } from './scenes.ts';

const [count = 1000, side = 80, first = 1e6] = process.argv.slice(2).map(Number);
const worst = new Map();
let [misses, nulls] = [0, 0];
for (let seed = first; seed < first + count; seed++) {
  const place = PLACES[seed % PLACES.length];
  const scene = sceneOf(seed, side, place);
  const { field, summation } = solved('fast', scene);
  const { isNull, ...errors } = errorsOf(field, scene);
  nulls += Number(isNull);
  if (summation.accuracy.outcome !== 'held' || !(Math.max(errors.coherent, errors.diffuse) <= scene.tolerance)) {
    misses++;
    console.log('Missed:', seed, place, scene.profile, summation.accuracy, errors);
  }
  for (const part of ['coherent', 'diffuse']) {
    const [key, share] = [`${part} at ${scene.tolerance}`, errors[part] / scene.tolerance];
    if (share > (worst.get(key)?.share ?? 0)) worst.set(key, { share, seed, place, profile: scene.profile });
  }
}
console.log(`${count} scenes, ${nulls} in a null, ${misses} missed. The worst errors, as shares of the tolerance:`);
console.table(Object.fromEntries([...worst].sort()));
process.exitCode = misses > 0 ? 1 : 0;
