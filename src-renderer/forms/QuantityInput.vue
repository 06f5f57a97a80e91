<script setup lang="ts">
import { toDecimals } from '../../src-shared/math/round.ts';
import { clamp } from '../../src-shared/math/vector.ts';
import type { Quantity } from '../../src-shared/scenario/primitives.ts';
import { tidy } from './number-text.ts';
import { readQuantity, showQuantity, unitSymbol } from './quantity.ts';
import { useTyping } from './typing.ts';

const { value, quantity, wavelengthM, isWhole, bounds, part } = defineProps<{
  value: unknown;
  label: string;
  quantity?: Quantity;
  wavelengthM?: number;
  isWhole?: boolean;
  /** Stepping stops at these. */
  bounds?: [number | undefined, number | undefined];
  invalid?: boolean;
  /** Its name within a vector. */
  part?: string;
}>();
/** Text where it cannot be read as one number, and nothing where the field was emptied. */
const emit = defineEmits<{ change: [value: number | string | undefined, isStep: boolean] }>();

const shown = (of: unknown): string =>
  typeof of === 'number' ? showQuantity(of, quantity) : typeof of === 'string' ? of : '';
const { text, listeners } = useTyping(
  () => shown(value),
  (typed) => {
    const reading = readQuantity(typed, quantity, wavelengthM);
    // An emptied field shows its default, where it has one.
    if (reading.kind === 'value' || typed.trim() === '')
      text.value = shown(reading.kind === 'value' ? reading.value : value);
    emit('change', reading.kind === 'value' ? reading.value : typed.trim() || undefined, false);
  },
);

function stepOf(now: number): number {
  if (isWhole || quantity === 'angle' || quantity === 'power' || quantity === 'gain') return 1;
  return quantity === 'fraction' || now === 0 ? 0.1 : 10 ** (Math.floor(Math.log10(Math.abs(now))) - 1);
}

function step(event: KeyboardEvent, direction: number): void {
  const reading = readQuantity(text.value, quantity, wavelengthM);
  if (reading.kind !== 'value') return;
  const size = stepOf(reading.value) * (event.shiftKey ? 10 : 1);
  const [low = -Infinity, high = Infinity] = bounds ?? [];
  emit('change', clamp(tidy(toDecimals(reading.value / size + direction, 9) * size), low, high), true);
}
</script>

<template>
  <span class="quantity">
    <span v-if="part" class="part" aria-hidden="true">{{ part }}</span>
    <input
      v-model="text"
      class="input"
      :class="{ decimal: /^-?\d{1,4}(\.\d*)?$/.test(text) }"
      :style="{
        paddingLeft: part && `${14 + 5 * Math.min(2, part.length)}px`,
        paddingRight: part ? '2px' : `${10 + 8 * unitSymbol(quantity).length}px`,
      }"
      :aria-label="label"
      :aria-invalid="invalid"
      :title="text"
      spellcheck="false"
      autocomplete="off"
      v-on="listeners"
      @keydown.up.prevent="step($event, 1)"
      @keydown.down.prevent="step($event, -1)"
    />
    <span v-if="!part && typeof value !== 'string'" class="unit" aria-hidden="true">{{ unitSymbol(quantity) }}</span>
  </span>
</template>

<style scoped>
.quantity {
  position: relative;
  display: flex;
  flex: 1;
  align-items: center;
  min-width: 0;
}
input {
  width: 100%;
  text-overflow: ellipsis;
}
/* In a vector's narrow boxes, dots would hide the first decimals. Only decimals may go unseen without them. */
.part + .decimal {
  text-overflow: clip;
}

.part,
.unit {
  position: absolute;
  color: var(--muted);
  font-size: 11.5px;
  pointer-events: none;
}
.part {
  left: 6px;
}
.unit {
  right: 8px;
}
</style>
