// The results that the scene draws.

import { computed, type Ref } from 'vue';
import type { Heatmap } from '../../src-shared/charts/chart.ts';
import type { StudyResult } from '../../src-shared/results/types.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { drawnRays } from '../../src-shared/studies/channel-statistics.ts';
import { coverageHeatmap } from '../../src-shared/studies/coverage-charts.ts';
import { isMapStudy } from '../../src-shared/studies/map-plane.ts';
import { mapHeatmap } from '../../src-shared/studies/map.ts';
import { useProject } from '../project/project.ts';
import { usePreview } from '../runs/preview.ts';
import { type Shown, shownStudy } from '../runs/shown.ts';
import { useLayout } from '../shell/layout.ts';
import { useSession } from '../shell/session.ts';
import { channelSettings, coverageSettings } from '../site/result-settings.ts';
import type { MapResult } from './sheets.ts';

/** Each is loaded whole, and a project may keep many. */
const MAX_MAPS = 6;

export function useSceneResults(scenario: Readonly<Ref<Scenario | undefined>>) {
  const [project, session, preview, layout] = [useProject(), useSession(), usePreview(), useLayout()];
  const studies = computed(() => scenario.value?.studies ?? []);
  const isSelected = (collection: string, index: number): boolean =>
    project.selection[0] === collection && project.selection[1] === index;

  /** A result has no badge here, so an outdated one stays only until the preview has caught up. */
  function current(id: string): Shown<StudyResult> | undefined {
    const shown = shownStudy(id).value;
    const isFollowing = session.preferences.livePreview && preview.isBusy && !shown?.run;
    return shown?.isStale && !isFollowing ? undefined : shown;
  }

  const heatmaps = new WeakMap<StudyResult, { layer: string; heatmap: Heatmap }>();
  function mapOf({ value, scenario: source }: Shown<StudyResult>): MapResult[] {
    if (value.type !== 'map' && value.type !== 'coverage') return [];
    const layer =
      value.type === 'coverage' && source.surfaces.length > 0 ? coverageSettings(value.study.id).layer : 'with';
    const known = heatmaps.get(value);
    const draw = (): Heatmap =>
      value.type === 'map'
        ? mapHeatmap(value.study, value.data, source)
        : coverageHeatmap(value.study, value.data, source, layer);
    const heatmap = known?.layer === layer ? known.heatmap : draw();
    heatmaps.set(value, { layer, heatmap });
    return [{ study: value.study, heatmap }];
  }

  /** The one that is selected, or whose receiver is, or whose tab is open beside the scene. */
  const channelId = computed(() => {
    const channels = studies.value.flatMap((study, index) => (study.type === 'channel' ? [{ ...study, index }] : []));
    const ofReceiver = channels.filter(({ receiver }) =>
      isSelected('receivers', scenario.value?.receivers.findIndex(({ id }) => id === receiver) ?? -1),
    );
    const isOpen = ({ id }: { id: string }): boolean => id === layout.studyId;
    return (
      channels.find(({ index }) => isSelected('studies', index)) ??
      ofReceiver.find(isOpen) ??
      ofReceiver[0] ??
      channels.find(isOpen)
    )?.id;
  });
  const channel = computed(() => {
    const result = channelId.value === undefined ? undefined : current(channelId.value)?.value;
    return result?.type === 'channel' ? result : undefined;
  });
  const settings = computed(() => channel.value && channelSettings(channel.value.study.id));

  // Thin rays are lost on a map.
  const areRaysSelected = computed(
    () =>
      channel.value !== undefined &&
      studies.value.some(({ type }, index) => type === 'channel' && isSelected('studies', index)),
  );

  return {
    maps: computed(() =>
      (areRaysSelected.value ? [] : studies.value).flatMap((study, index) => {
        const shown = isMapStudy(study) && (index < MAX_MAPS || isSelected('studies', index)) && current(study.id);
        return shown ? mapOf(shown) : [];
      }),
    ),
    cells: computed(() => Object.fromEntries([...preview.cells].map(([id, { value }]) => [id, value]))),
    rays: computed(
      () =>
        channel.value &&
        drawnRays(channel.value.data).filter(({ kind }) => kind !== 'diffuse' || settings.value?.withDiffuse),
    ),
    markedPath: computed(() => settings.value?.markedPath),
  };
}
