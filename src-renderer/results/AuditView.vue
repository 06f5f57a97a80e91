<script setup lang="ts">
import { Gauge } from '@lucide/vue';
import { computed } from 'vue';
import { LOSS_NOTE, OPTIMISER_NOTE } from '../../src-shared/cells/outcome.ts';
import { setSides } from '../../src-shared/cells/sides.ts';
import type { Picture } from '../../src-shared/charts/picture.ts';
import { formatPercent, formatSi, plural } from '../../src-shared/format.ts';
import { exceedsBudget, hardwareHeadlines, withCellLoss } from '../../src-shared/results/audit.ts';
import type { PowerAudit } from '../../src-shared/results/types.ts';
import SurfaceOutcome from '../cells/SurfaceOutcome.vue';
import BudgetBar from '../inspector/BudgetBar.vue';
import { describeSource, namedScenario, shownAudit } from '../runs/shown.ts';
import EmptyState from '../ui/EmptyState.vue';
import { pictureActions, tableActions } from './export.ts';
import NoResult from './NoResult.vue';
import ResultBar from './ResultBar.vue';
import WarningStrip from './WarningStrip.vue';

const showing = computed(shownAudit);
const shown = computed(() => showing.value.value);

const LINES = [
  ['incidentW', 'Falls on the panel'],
  ['budgetW', 'May leave coherently, by the budget'],
  ['reradiatedW', 'Really leaves coherently'],
  ['lostAtCellsW', 'Is lost at the cells, or does not radiate'],
  ['diffuseW', 'Is scattered diffusely'],
  ['dissipatedW', 'Becomes heat, by the budget'],
] as const;

const linesOf = (power: ReturnType<typeof withCellLoss>): string[][] =>
  LINES.map(([key, label]) => [
    label,
    formatSi(power[key], 'W'),
    power.incidentW > 0 ? formatPercent(power[key] / power.incidentW) : '—',
  ]);

function verdictOf(power: PowerAudit): { text: string; isSound: boolean } {
  const { incidentW, budgetW, reradiatedW } = power;
  if (incidentW === 0) return { text: 'Not lit', isSound: false };
  if (exceedsBudget(power))
    return { text: `${formatPercent(reradiatedW / budgetW - 1)} over the budget`, isSound: false };
  return {
    text:
      reradiatedW < 0.95 * budgetW
        ? `${formatPercent(1 - reradiatedW / budgetW)} under the budget`
        : 'Keeps the budget',
    isSound: true,
  };
}

const cards = computed(
  () =>
    shown.value?.value.surfaces.flatMap(({ id, shares, power }) =>
      power.map((lit) => ({
        title: `${id}, lit by ${lit.transmitter}`,
        shares,
        transmits: shown.value?.scenario.surfaces.some(
          (surface) => surface.id === id && setSides(surface).includes('back'),
        ),
        lines: linesOf(withCellLoss(lit)),
        ...verdictOf(lit),
      })),
    ) ?? [],
);

const outcomes = computed(
  () => shown.value?.value.surfaces.filter(({ stateLoss, optimised }) => stateLoss?.length || optimised) ?? [],
);

const picture = (): Picture => ({
  title: `Power audit (${shown.value ? describeSource(shown.value) : ''})`,
  subtitle: `${shown.value ? (namedScenario(shown.value).name ?? '') : ''} · ${plural(shown.value?.value.warnings.length ?? 0, 'warning')}`,
  charts: [],
  table: [
    ['Surface', 'Power that', 'Watts', 'Of the incident'],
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
      <section v-for="{ title, shares, transmits, lines, text, isSound } in cards" :key="title" :aria-label="title">
        <header>
          <h3 class="spacer wrap">{{ title }}</h3>
          <span class="badge" :class="isSound ? 'good' : 'warning'">{{ text }}</span>
        </header>
        <BudgetBar :shares />
        <p v-if="transmits" class="help">What leaves coherently counts the back too, since this panel transmits.</p>
        <table class="table">
          <thead>
            <tr>
              <th>Power that</th>
              <th>Watts</th>
              <th>Of the incident</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="[label, watts, share] in lines" :key="label">
              <th scope="row">{{ label }}</th>
              <td>{{ watts }}</td>
              <td>{{ share }}</td>
            </tr>
          </tbody>
        </table>
      </section>
      <p class="help">
        The audit adds up the far field over all directions, and sets that beside the budget. More than the budget means
        that the fields are too strong. The published Huygens model keeps the budget only for a mirror: steering gains
        or loses power in it. The reciprocal radiation model does not. A surface that sends power into directions that
        cannot radiate, or whose states are lossy, stays under the budget in both.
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
tbody tr:last-child > * {
  border-bottom: 0;
}
</style>
