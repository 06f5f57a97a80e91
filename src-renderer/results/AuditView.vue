<script setup lang="ts">
import { Gauge } from '@lucide/vue';
import { computed } from 'vue';
import { LOSS_NOTE, OPTIMISER_NOTE } from '../../src-shared/cells/outcome.ts';
import { setSides } from '../../src-shared/cells/sides.ts';
import type { Picture } from '../../src-shared/charts/picture.ts';
import { formatPercent, formatSi, plural } from '../../src-shared/format.ts';
import { at } from '../../src-shared/math/arrays.ts';
import {
  auditVerdict,
  exceedsBudget,
  fallsShort,
  hardwareHeadlines,
  suspectsModel,
  withCellLoss,
} from '../../src-shared/results/audit.ts';
import { SITE_AUDIT_NOTE } from '../../src-shared/results/site.ts';
import type { PowerAudit } from '../../src-shared/results/types.ts';
import SurfaceOutcome from '../cells/SurfaceOutcome.vue';
import BudgetBar from '../inspector/BudgetBar.vue';
import { useProject } from '../project/project.ts';
import { useRuns } from '../runs/runs.ts';
import { describeSource, namedScenario, shownAudit } from '../runs/shown.ts';
import EmptyState from '../ui/EmptyState.vue';
import TextTable from '../ui/TextTable.vue';
import { pictureActions, tableActions } from './export.ts';
import NoResult from './NoResult.vue';
import ResultBar from './ResultBar.vue';
import WarningStrip from './WarningStrip.vue';

const [project, runs] = [useProject(), useRuns()];
const showing = computed(shownAudit);
const shown = computed(() => showing.value.value);

const HEADER = ['Power that', 'Watts', 'Of the incident'];
const LINES = [
  ['incidentW', 'Falls on the panel'],
  ['budgetW', 'May leave coherently, by the budget'],
  ['reradiatedW', 'Really leaves coherently'],
  ['lostAtCellsW', 'Is missing from the budget'],
  ['diffuseW', 'Is scattered diffusely'],
  ['dissipatedW', 'Becomes heat, by the budget'],
] as const;

const linesOf = (power: ReturnType<typeof withCellLoss>): string[][] =>
  LINES.map(([key, label]) => [
    label,
    formatSi(power[key], 'W'),
    power.incidentW > 0 ? formatPercent(power[key] / power.incidentW) : '—',
  ]);

function badgeOf(power: PowerAudit, isModelSuspect: boolean): { text: string; kind: string } {
  const share = power.reradiatedW / power.budgetW;
  if (power.incidentW === 0) return { text: 'Not lit', kind: 'warning' };
  if (exceedsBudget(power)) return { text: `${formatPercent(share - 1)} over the budget`, kind: 'warning' };
  if (!fallsShort(power)) return { text: 'Keeps the budget', kind: 'good' };
  return { text: `${formatPercent(1 - share)} under the budget`, kind: isModelSuspect ? 'warning' : '' };
}

const cards = computed(() => {
  if (!shown.value) return [];
  const { value: audit, scenario } = shown.value;
  return audit.surfaces.flatMap(({ id, shares, power }) => {
    const index = scenario.surfaces.findIndex((surface) => surface.id === id);
    const surface = at(scenario.surfaces, index);
    return power.map((lit) => {
      const isModelSuspect = suspectsModel(surface, lit);
      return {
        title: `${id}, lit by ${lit.transmitter}`,
        index,
        shares,
        transmits: setSides(surface).includes('back'),
        lines: linesOf(withCellLoss(lit)),
        verdict: auditVerdict(surface, lit, audit.warnings),
        isModelSuspect,
        ...badgeOf(lit, isModelSuspect),
      };
    });
  });
});

const outcomes = computed(
  () => shown.value?.value.surfaces.filter(({ stateLoss, optimised }) => stateLoss?.length || optimised) ?? [],
);

const picture = (): Picture => ({
  title: `Power audit (${shown.value ? describeSource(shown.value) : ''})`,
  subtitle: `${shown.value ? (namedScenario(shown.value).name ?? '') : ''} · ${plural(shown.value?.value.warnings.length ?? 0, 'warning')}`,
  charts: [],
  table: [
    ['Surface', ...HEADER],
    ...cards.value.flatMap(({ title, lines }) => lines.map((line, index) => [index === 0 ? title : '', ...line])),
  ],
  headlines: [
    ...cards.value.map(({ title, text }) => ({ label: title, value: text })),
    ...outcomes.value.flatMap((surface) =>
      hardwareHeadlines(surface).map(({ label, value }) => ({ label: `${surface.id}: ${label}`, value })),
    ),
  ],
});
function columns() {
  const rows =
    shown.value?.value.surfaces.flatMap(({ id, power }) => power.map((lit) => ({ id, ...withCellLoss(lit) }))) ?? [];
  return [
    { name: 'surface', values: rows.map(({ id }) => id) },
    { name: 'transmitter', values: rows.map(({ transmitter }) => transmitter) },
    ...LINES.map(([key]) => ({ name: key.replace(/W$/, '_w'), values: Float64Array.from(rows, (row) => row[key]) })),
  ];
}
const exports = computed(() => [...tableActions('power-audit', columns), ...pictureActions('power-audit', picture)]);
</script>

<template>
  <EmptyState
    v-if="shown?.value.surfaces.length === 0"
    :icon="Gauge"
    title="There is no surface to audit"
    text="The audit follows the power that falls on each surface. This scenario has only its site."
  />
  <template v-else-if="shown">
    <ResultBar :shown :exports />
    <div class="audit" tabindex="0">
      <section v-for="surface in outcomes" :key="surface.id" class="outcome" :aria-label="`Cells of ${surface.id}`">
        <h3 class="wrap">{{ surface.id }}: its cells</h3>
        <SurfaceOutcome :surface />
        <p class="help">
          {{ surface.stateLoss?.length ? LOSS_NOTE : '' }} {{ surface.optimised ? OPTIMISER_NOTE : '' }}
        </p>
      </section>
      <section v-for="card in cards" :key="card.title" :aria-label="card.title">
        <header>
          <h3 class="spacer wrap">{{ card.title }}</h3>
          <span class="badge" :class="card.kind">{{ card.text }}</span>
        </header>
        <p>{{ card.verdict }}</p>
        <button
          v-if="card.isModelSuspect && !shown.isStale && !runs.pinned"
          class="button cure"
          @click="project.set(['surfaces', card.index, 'radiation'], 'reciprocal')"
        >
          Use the reciprocal model
        </button>
        <BudgetBar :shares="card.shares" />
        <p v-if="card.transmits" class="help">
          What leaves coherently counts the back too, since this panel transmits.
        </p>
        <TextTable :rows="[HEADER, ...card.lines]" />
      </section>
      <p class="help">
        The budget is the part of the incident power that the surface's settings leave for its beams. The audit adds up
        the computed far field over all directions, and sets that beside it.
        {{ shown.scenario.site ? SITE_AUDIT_NOTE : '' }}
      </p>
    </div>
    <WarningStrip :warnings="shown.value.warnings" :is-current="!shown.isStale" />
  </template>
  <NoResult v-else :showing />
</template>

<style scoped>
.audit {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 760px);
  align-content: start;
  justify-content: center;
  gap: 16px;
  padding: 16px;
  overflow: auto;
}
section {
  display: grid;
  gap: 12px;
  padding: 14px 16px 6px;
  border: 1px solid var(--border);
  border-radius: 8px;
}
section.outcome {
  padding-bottom: 14px;
}
header {
  display: flex;
  align-items: center;
  gap: 8px;
}
.cure {
  justify-self: start;
}
.table :deep(tbody tr:last-child > *) {
  border-bottom: 0;
}
</style>
