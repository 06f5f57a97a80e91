<script setup lang="ts">
// A sweep's values or frequencies: as a range where they make one, or as a list.
import { computed, ref, shallowRef, watch } from 'vue';
import { formatCount, quoted } from '../../src-shared/format.ts';
import { wavelengthOf } from '../../src-shared/scenario/draft-parts.ts';
import { childNode } from '../../src-shared/scenario/json-schema.ts';
import { MAX_SWEEP_VALUES } from '../../src-shared/scenario/limits.ts';
import { isList } from '../../src-shared/scenario/problem.ts';
import type { FieldProps } from '../forms/field.ts';
import FieldRow from '../forms/FieldRow.vue';
import { readQuantity } from '../forms/quantity.ts';
import QuantityInput from '../forms/QuantityInput.vue';
import TableField from '../forms/TableField.vue';
import { useProject } from '../project/project.ts';
import { fieldKey } from '../shell/layout.ts';
import { sweptNodeAt } from './drafts.ts';
import { canBeLogarithmic, gives, type Range, rangeOfValues, valuesOfRange } from './range.ts';

const props = defineProps<FieldProps>();
const PARTS = { from: 'From', to: 'To', count: 'Steps' };
type Part = keyof typeof PARTS;
type Typed = Partial<Record<Part, number | string>> & { isLogarithmic: boolean };

const project = useProject();
const item = computed(() => sweptNodeAt(project.draft, props.path) ?? childNode(props.node, 0) ?? {});
const isWhole = computed(() => item.value.type === 'integer');
const numbers = computed(() => (isList(props.value) ? props.value.filter((value) => typeof value === 'number') : []));

/** What is in the fields, which may not be a range yet. Nothing while the values are a list. */
const typed = shallowRef<Typed>();
const wantsList = ref(false);

const isRange = (given: Typed): given is Range =>
  typeof given.from === 'number' &&
  typeof given.to === 'number' &&
  Number.isInteger(given.count) &&
  Number(given.count) >= 1 &&
  Number(given.count) <= MAX_SWEEP_VALUES &&
  (!given.isLogarithmic || canBeLogarithmic({ from: given.from, to: given.to }));

watch(
  () => props.value,
  () => {
    const isKept = typed.value && isRange(typed.value) && gives(typed.value, numbers.value, isWhole.value);
    if (!isKept) typed.value = rangeOfValues(numbers.value, isWhole.value);
  },
  { immediate: true },
);

function change(next: Typed, isStep = false): void {
  typed.value = next;
  if (isRange(next))
    project.set(props.path, valuesOfRange(next, isWhole.value), isStep ? fieldKey(props.path) : undefined);
}

const spacing = computed({
  get: () => (wantsList.value || !typed.value ? 'list' : typed.value.isLogarithmic ? 'logarithmic' : 'linear'),
  set(choice) {
    wantsList.value = choice === 'list';
    if (wantsList.value) return;
    const rising = numbers.value.toSorted((a, b) => a - b);
    const ends = typed.value ?? { from: rising[0], to: rising.at(-1), count: Math.max(2, rising.length) };
    change({ ...ends, isLogarithmic: choice === 'logarithmic' });
  },
});

const question = computed(() => {
  const now = typed.value;
  if (!now || isRange(now)) return undefined;
  const part = (['from', 'to'] as const).find((end) => typeof now[end] !== 'number');
  if (!part) {
    const text = isRange({ ...now, isLogarithmic: false })
      ? 'A logarithmic range cannot reach or cross zero.'
      : `Steps must be a whole number from 1 to ${formatCount(MAX_SWEEP_VALUES)}.`;
    return { text, choices: [] };
  }
  const reading = readQuantity(String(now[part] ?? ''), item.value.quantity, wavelengthOf(project.draft));
  if (reading.kind !== 'ambiguous') return { text: reading.kind === 'invalid' ? reading.message : '', choices: [] };
  const choices = reading.choices.map(({ label, value }) => ({ label, next: { ...now, [part]: value } }));
  return { text: `What does ${quoted(String(now[part]))} mean?`, choices };
});
</script>

<template>
  <FieldRow :path="[...path, 'spacing']" title="Spacing" :help="undefined">
    <select v-model="spacing" class="input" aria-label="Spacing">
      <option value="linear">Linear</option>
      <option value="logarithmic">Logarithmic</option>
      <option value="list">A list</option>
    </select>
  </FieldRow>
  <TableField v-if="spacing === 'list' || !typed" v-bind="props" />
  <FieldRow v-else :path :title="node.title" :help="node.description" wide>
    <div class="range">
      <template v-for="(title, part) in PARTS" :key="part">
        <span class="muted">{{ title }}</span>
        <QuantityInput
          :value="typed[part]"
          :label="title"
          :quantity="part === 'count' ? undefined : item.quantity"
          :wavelength-m="wavelengthOf(project.draft)"
          :is-whole="isWhole || part === 'count'"
          :bounds="part === 'count' ? [1, MAX_SWEEP_VALUES] : [item.minimum, item.maximum]"
          :invalid="typeof typed[part] !== 'number'"
          @change="(given, isStep) => typed && change({ ...typed, [part]: given }, isStep)"
        />
      </template>
    </div>
    <template #findings>
      <div v-if="question" class="question" role="alert">
        <p class="error-text">{{ question.text }} Until then the sweep keeps its last values.</p>
        <button v-for="{ label, next } in question.choices" :key="label" class="button small" @click="change(next)">
          {{ label }}
        </button>
      </div>
      <p v-else-if="typed.count !== numbers.length" class="help">
        That makes {{ formatCount(numbers.length) }} different values.
      </p>
    </template>
  </FieldRow>
</template>

<style scoped>
.range {
  display: grid;
  flex: 1;
  grid-template-columns: 98px minmax(0, 1fr);
  align-items: center;
  gap: 4px 6px;
}
.question {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}
</style>
