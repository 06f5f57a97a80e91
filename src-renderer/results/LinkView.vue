<script setup lang="ts">
import { ticks } from 'd3-array';
import { computed } from 'vue';
import { roundAxis, shareAlong, tickLabel } from '../../src-shared/charts/axes.ts';
import { formatLevel, formatSi } from '../../src-shared/format.ts';
import { finiteExtent } from '../../src-shared/math/arrays.ts';
import { dbmOfWatts, levelDbm } from '../../src-shared/math/units.ts';
import { clamp } from '../../src-shared/math/vector.ts';
import { noisePowerW } from '../../src-shared/results/noise.ts';
import { noteOf } from '../../src-shared/studies/present.ts';
import { readableTable } from './readable-table.ts';
import ResultTable from './ResultTable.vue';
import type { Sight, ViewProps } from './view.ts';

const { shown, other, names } = defineProps<ViewProps<'link'>>();
const MAX_DRAWN = 40;
const RANGE_DB = 80;
const ALL_PARTS = [
  ['totalW', 'Total', 'var(--text)'],
  ['surfaceW', 'By the surfaces', 'var(--accent)'],
  ['directW', 'Direct', 'var(--specular)'],
  ['siteW', 'By the site', '#b061a8'],
  ['diffuseW', 'Diffuse', 'var(--diffuse)'],
] as const;

const parts = computed(() => ALL_PARTS.filter(([key]) => key !== 'siteW' || shown.scenario.site));
const noise = computed(() => shown.value.data.noise);
const noiseDbm = computed(() => noise.value && (dbmOfWatts(noisePowerW(noise.value)) ?? undefined));
const table = computed(() => readableTable(shown.value, other?.value, names));
const levels = computed(() =>
  shown.value.data.rows
    .slice(0, MAX_DRAWN)
    .map((row) => ({ name: row.receiver, levelsDbm: parts.value.map(([key]) => levelDbm(row[key])) })),
);
const axis = computed(() => {
  const [low, high] = finiteExtent(...levels.value.map(({ levelsDbm }) => levelsDbm), [noiseDbm.value ?? NaN]);
  return roundAxis('dBm', Math.max(low, high - RANGE_DB) - 5, high);
});
const isNoiseDrawn = computed(() => (noiseDbm.value ?? -Infinity) >= axis.value.from);
const along = (powerDbm: number): string => `${100 * clamp(shareAlong(axis.value, powerDbm), 0, 1)}%`;

defineExpose({ sight: (): Sight => ({ charts: [], table: table.value.rows }) });
</script>

<template>
  <ResultTable :table>
    <p class="help">
      The coherent parts add as fields, so the total can be less than any of them. Diffuse power adds in watts. A dash
      is no power at all.
      <template v-if="noise"
        >The noise is {{ formatLevel(noiseDbm ?? null, 'dBm') }} in {{ formatSi(noise.bandwidthHz, 'Hz') }}.</template
      >
      {{ noteOf(shown.value, shown.scenario) }}
    </p>
    <div class="levels" role="img" aria-label="The table's levels as bars">
      <span />
      <div class="key help">
        <span v-for="[key, label, colour] in parts" :key><i :style="{ background: colour }" />{{ label }}</span>
        <span v-if="isNoiseDrawn"><b />Noise</span>
      </div>
      <template v-for="{ name, levelsDbm } in levels" :key="name">
        <span class="ellipsis">{{ name }}</span>
        <div class="bars">
          <i
            v-for="([key, , colour], part) in parts"
            :key
            :style="{ width: along(levelsDbm[part]!), background: colour }"
          />
          <b v-if="isNoiseDrawn" :style="{ left: along(noiseDbm!) }" />
        </div>
      </template>
      <span />
      <div class="scale help">
        <span v-for="tick in ticks(axis.from, axis.to, 6)" :key="tick" :style="{ left: along(tick) }">{{
          tickLabel(tick)
        }}</span>
      </div>
      <span />
      <span class="name">Received power (dBm)</span>
    </div>
  </ResultTable>
</template>

<style scoped>
.levels {
  display: grid;
  grid-template-columns: fit-content(140px) 1fr;
  align-items: center;
  gap: 0 12px;
  margin: 28px 28px 8px 10px;
  font-size: 12px;
}
.key {
  display: flex;
  flex-wrap: wrap;
  gap: 0 14px;
  margin-bottom: 6px;
}
.key i {
  display: inline-block;
  width: 8px;
  height: 8px;
  margin-right: 5px;
  border-radius: 2px;
}
b {
  border-left: 2px dotted var(--error);
}
.key b {
  margin-right: 5px;
}
.bars b {
  position: absolute;
  inset-block: 0;
}
.bars {
  position: relative;
  display: grid;
  gap: 3px;
  padding: 12px 0;
  border-left: 1px solid var(--field-border);
}
.bars i {
  height: 11px;
  border-radius: 0 3px 3px 0;
}
.scale {
  position: relative;
  height: 24px;
  border-top: 1px solid var(--field-border);
}
.scale span {
  position: absolute;
  top: 5px;
  white-space: nowrap;
  translate: -50%;
}
.name {
  text-align: center;
}
</style>
