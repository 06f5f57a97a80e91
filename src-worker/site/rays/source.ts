// What a transmitter sees of a site, and its beams. They cost far more than a few receivers do, and depend on nothing but
// the arguments here. So each scene keeps its latest, for the next link of an optimiser or the next step of a sweep.

import type { Checkpoint } from '../../parallel/job.ts';
import type { Spot } from '../geometry/face.ts';
import type { Scene } from '../geometry/scene.ts';
import { type BeamsByFace, type HeightRange, traceBeams } from './beams.ts';
import { sourceView, type View } from './view.ts';

const views = new WeakMap<Scene, View>();
const traced = new WeakMap<View, HeightRange & { beams: BeamsByFace }>();

/** Others may hold the same view, so it must not be moved. */
export function viewFromSource(scene: Scene, spot: Spot): View {
  const known = views.get(scene);
  if (known && (['x', 'y', 'z', 'w'] as const).every((part) => Object.is(known.spot[part], spot[part]))) return known;
  const view = sourceView(scene).lookFrom(spot);
  views.set(scene, view);
  return view;
}

export function beamsFrom(scene: Scene, source: View, range: HeightRange, checkpoint: Checkpoint): BeamsByFace {
  const known = traced.get(source);
  if (known?.lowM === range.lowM && known.highM === range.highM) return known.beams;
  const beams = traceBeams(scene, source, range, checkpoint);
  traced.set(source, { ...range, beams });
  return beams;
}
