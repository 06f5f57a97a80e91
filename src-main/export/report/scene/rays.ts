import type { StudyResult } from '../../../../src-shared/results/types.ts';
import { drawnRays, type Ray } from '../../../../src-shared/studies/channel-statistics.ts';
import type { Frame } from './frame.ts';
import { clipped, holds } from '../../../../src-shared/charts/rectangles.ts';
import { dot, KIND_COLOURS, line } from './shapes.ts';

export interface StudyRay extends Ray {
  studyId: string;
}

export const RAY_COLOURS = { ray: '#d98a00', surface: KIND_COLOURS.beam, diffuse: '#2aa889' };

/** All that the drawing of a scene keeps of a result. */
export const raysOf = (result: StudyResult): StudyRay[] =>
  result.type === 'channel' ? drawnRays(result.data).map((ray) => ({ ...ray, studyId: result.study.id })) : [];

/** A diffuse tile is a dot. The strong rays lie on top. */
export function drawRays(rays: readonly Ray[], { project, plot }: Frame): string[] {
  const rank = ({ kind, isStrong }: Ray): number => (kind === 'diffuse' ? 0 : isStrong ? 2 : 1);
  return rays
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap(({ kind, cornersM, isStrong }) => {
      const spots = cornersM.map(project);
      if (kind === 'diffuse')
        return spots
          .slice(-2, -1)
          .filter((spot) => holds(plot, spot))
          .map((spot) => dot(spot, 0.8, RAY_COLOURS.diffuse));
      return spots.slice(1).flatMap((spot, index) => {
        const ends = clipped(spots[index]!, spot, plot);
        return ends ? [line(ends, RAY_COLOURS[kind === 'surface' ? kind : 'ray'], isStrong ? 0.9 : 0.3)] : [];
      });
    });
}
