<script setup lang="ts">
import { computed, provide, useTemplateRef } from 'vue';
import type { Picture } from '../../src-shared/charts/picture.ts';
import { distinctWarnings } from '../../src-shared/results/warnings.ts';
import { captionOf, headlinesOf } from '../../src-shared/studies/present.ts';
import type { Headline } from '../../src-shared/studies/presenter.ts';
import { isSweepType } from '../../src-shared/sweep/steps.ts';
import { scenarioName } from '../editing/labels.ts';
import { useProject } from '../project/project.ts';
import { useRuns } from '../runs/runs.ts';
import { describeSource, keptStudy, namedScenario, shownAudit, shownStudy } from '../runs/shown.ts';
import { isSameAudit } from '../runs/signature.ts';
import { call } from '../service/client.ts';
import { VIEW_OF } from '../sweep/shown-steps.ts';
import type { Action } from '../ui/action.ts';
import FigureList from '../ui/FigureList.vue';
import { chartColumns } from './chart-table.ts';
import { csvActions, pictureActions, tableActions } from './export.ts';
import NoResult from './NoResult.vue';
import ResultBar from './ResultBar.vue';
import { usePartner } from './use-partner.ts';
import type { Sight } from './view.ts';
import { viewOf } from './views.ts';
import WarningStrip from './WarningStrip.vue';

const { studyId } = defineProps<{ studyId: string }>();
const runs = useRuns();
/** A sweep's view has headlines and a title of its own, for the curve or the step in sight. */
const view = useTemplateRef<{ sight(): Sight & { detail?: string }; headlines?: Headline[] }>('view');
provide(VIEW_OF, viewOf);

const showing = computed(() => shownStudy(studyId));
const shown = computed(() => showing.value.value);
const warnings = computed(() => {
  const { run, value, isCoarse, scenario } = shown.value ?? {};
  const latest = shownAudit().value;
  const audit = run
    ? runs.detailOf(run.id).value?.audit
    : latest && isSameAudit(latest.scenario, scenario ?? null) && latest.value;
  return distinctWarnings(...(audit ? [audit] : []), ...(value && !isCoarse ? [value] : []));
});

const { candidates, partnerKey, partner } = usePartner(studyId, shown);
const other = computed(() => partner.value && keptStudy(partner.value.run, partner.value.id));
/** Two scenarios go by their own names, since each has a Run 1. */
const names = computed((): [string, string] => {
  const own = shown.value?.run ? runs.nameOf(shown.value.run) : 'Preview';
  const { ownerName, name = '' } = partner.value ?? {};
  return ownerName === undefined ? [own, name] : [scenarioName(useProject().draft), ownerName];
});

const headlines = computed(() => {
  const figures = view.value?.headlines ?? (shown.value ? headlinesOf(shown.value.value) : []);
  return partner.value ? figures.map(({ label, value }) => ({ label: `${label}, ${names.value[0]}`, value })) : figures;
});

function picture(): Picture {
  if (!shown.value || !view.value) throw new Error('There is no result in sight.');
  const { title, subtitle } = captionOf(shown.value.value, namedScenario(shown.value), warnings.value.length);
  const { detail, ...sight } = view.value.sight();
  return {
    ...sight,
    title: `${title}${detail ? `, at ${detail}` : ''} (${describeSource(shown.value)})`,
    subtitle,
    headlines: sight.table ? [] : headlines.value,
  };
}

/** A cut and a comparison have numbers that the study's own table lacks. */
function drawnTables(): Action[] {
  const charts = shown.value?.isCoarse ? [] : (view.value?.sight().charts ?? []);
  const curves =
    shown.value?.value.type === 'map' || isSweepType(shown.value?.value.type) || partner.value
      ? charts.find(({ kind }) => kind === 'lines')
      : undefined;
  const difference = charts.find((chart) => chart.kind === 'heatmap' && chart.scale.palette === 'difference');
  return Object.entries({ difference, curves }).flatMap(([what, chart]) =>
    chart ? tableActions(`${studyId}-${what}`, () => chartColumns(chart), `CSV of the ${what}`) : [],
  );
}

const exports = computed(() => {
  const { run, previewJobId, isCoarse } = shown.value ?? {};
  const source = run
    ? { runId: run.id, studyId }
    : previewJobId !== undefined && !isCoarse
      ? { previewJobId }
      : undefined;
  return [
    ...csvActions(source && ((style) => call('exportCsv', { result: source, style }))),
    ...drawnTables(),
    ...pictureActions(studyId, picture),
  ];
});
</script>

<template>
  <template v-if="shown">
    <ResultBar :shown :exports :study-id>
      <select
        :value="partner?.key ?? ''"
        class="input small compare"
        aria-label="Compare with"
        :disabled="candidates.length === 0"
        :title="candidates.length === 0 ? 'Run, change something, and then compare with that run' : undefined"
        @change="partnerKey = ($event.target as HTMLSelectElement).value"
      >
        <option value="">{{ partner ? 'No comparison' : 'Compare with…' }}</option>
        <option v-for="{ key, name } in candidates" :key :value="key">{{ name }}</option>
      </select>
    </ResultBar>
    <p v-if="other?.fault" class="fault error-text" role="alert">{{ other.fault }}</p>
    <component :is="viewOf(shown.value.type)" ref="view" :shown :other="other?.value" :names />
    <FigureList
      v-if="shown.value.type !== 'link' && headlines.length > 0"
      class="headlines"
      aria-label="Headline figures"
      :figures="headlines"
    />
    <WarningStrip :warnings :is-current="!shown.isStale" />
  </template>
  <NoResult v-else :showing :study-id />
</template>

<style scoped>
.compare {
  max-width: 190px;
}
.compare:disabled {
  opacity: 0.55;
}
.fault {
  padding: 6px 12px;
}
.headlines {
  flex: none;
  max-height: 30%;
  overflow: auto;
  padding: 8px 14px;
  border-top: 1px solid var(--border);
}
</style>
