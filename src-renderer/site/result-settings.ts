// What a study's view and the scene both follow.

import { shallowReactive } from 'vue';
import type { CoverageLayer } from '../../src-shared/studies/coverage-charts.ts';
import { useProject } from '../project/project.ts';
import { WHOLE, type Zoom } from '../results/zoom.ts';
import { remembered } from '../results/view.ts';

export type CoverageSight = CoverageLayer | 'overview' | 'distribution' | 'receivers';

const keyOf = (type: string, studyId: string): string => `${type} ${useProject().activeKey ?? ''} ${studyId}`;

/** `layer` is the map that was last chosen, which the scene shows. */
export const coverageSettings = (studyId: string) =>
  remembered(keyOf('coverage', studyId), () =>
    shallowReactive<{ sight: CoverageSight; layer: CoverageLayer; zoom: Zoom }>({
      sight: 'overview',
      layer: 'with',
      zoom: WHOLE,
    }),
  );

export const channelSettings = (studyId: string) =>
  remembered(keyOf('channel', studyId), () =>
    shallowReactive({ withDiffuse: true, showsPaths: false, markedPath: undefined as number | undefined }),
  );
