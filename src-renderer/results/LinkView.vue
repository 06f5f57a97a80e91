<script setup lang="ts">
import { ticks } from 'd3-array';
import { computed } from 'vue';
import { finiteExtent, roundAxis, shareAlong, tickLabel } from '../../src-shared/charts/axes.ts';
import { dbmOfWatts } from '../../src-shared/math/units.ts';
import { clamp } from '../../src-shared/math/vector.ts';
import { readableTable } from './readable-table.ts';
import ResultTable from './ResultTable.vue';
import type { Sight, ViewProps } from './view.ts';

const { shown, other, names } = defineProps<ViewProps<'link'>>();
const MAX_DRAWN = 40;
const RANGE_DB = 80;
const PARTS = [
  ['totalW', 'Total', 'var(--text)'],
  ['surfaceW', 'By the surfaces', 'var(--accent)'],
  ['directW', 'Direct', 'var(--specular)'],
  ['diffuseW', 'Diffuse', 'var(--diffuse)'],
] as const;

const table = computed(() => readableTable(shown.value, other?.value, names));
const levels = computed(() =>
  shown.value.data.rows
    .slice(0, MAX_DRAWN)
    .map((row) => ({ name: row.receiver, levelsDbm: PARTS.map(([key]) => dbmOfWatts(row[key]) ?? -Infinity) })),
);
const axis = computed(() => {
  const [low, high] = finiteExtent(...levels.value.map(({ levelsDbm }) => levelsDbm));
  return roundAxis('dBm', Math.max(low, high - RANGE_DB) - 5, high);
});
const along = (levelDbm: number): string => `${100 * clamp(shareAlong(axis.value, levelDbm), 0, 1)}%`;

defineExpose({ sight: (): Sight => ({ charts: [], table: table.value.rows }) });
</script>

<template>
  <ResultTable :table>
    <p class="help">
      The paths by the surfaces and the direct one add as fields, so the total can be less than either. Diffuse power
      adds in watts. A dash is no power at all.
    </p>
    <div class="levels" role="img" aria-label="The table's levels as bars">
      <span />
      <div class="key help">
        <span v-for="[key, label, colour] in PARTS" :key><i :style="{ background: colour }" />{{ label }}</span>
      </div>
      <template v-for="{ name, levelsDbm } in levels" :key="name">
        <span class="ellipsis">{{ name }}</span>
        <div class="bars">
          <i
            v-for="([key, , colour], part) in PARTS"
            :key
            :style="{ width: along(levelsDbm[part]!), background: colour }"
          />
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
.bars {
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
