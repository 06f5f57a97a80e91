<script setup lang="ts">
// A panel's pitch, and under it the panel's size, which sets the columns and rows.
import { computed } from 'vue';
import { heightM, widthM } from '../../src-shared/geometry/panel.ts';
import { toDigits } from '../../src-shared/math/round.ts';
import { panelOfDraft } from '../../src-shared/scenario/draft-parts.ts';
import { childOf, valueAt } from '../../src-shared/scenario/problem.ts';
import type { FieldProps } from '../forms/field.ts';
import VectorField from '../forms/VectorField.vue';
import { useProject } from '../project/project.ts';
import { withEdits } from '../site/carrying.ts';
import type { Edit } from '../site/mounting.ts';
import RestatedRow from './RestatedRow.vue';

const KEYS = ['columns', 'rows'] as const;
const SQUARE_HELP = 'In a square, the height follows the width.';

const props = defineProps<FieldProps>();
const project = useProject();
const pitchNode = computed(() => ({ ...props.node, description: `${props.node.description ?? ''} ${SQUARE_HELP}` }));
const sides = computed(() => {
  const panel = panelOfDraft(valueAt(project.draft, props.path.slice(0, -1)));
  return (
    panel && [
      { name: 'width', short: 'w', value: toDigits(widthM(panel), 9), pitchM: panel.pitchUM },
      { name: 'height', short: 'h', value: toDigits(heightM(panel), 9), pitchM: panel.pitchVM },
    ]
  );
});

/** Of each side, the size that was typed since this form opened, and the cells that it last gave. */
const typedSizes: ({ sizeM: number; cells: number } | undefined)[] = [];
/** As it was before a slip of the hand in its width. */
let isPitchSquare = false;
const cellsPath = (side: number) => props.path.with(-1, KEYS[side]!);
const apply = (edits: Edit[], gesture?: string): void =>
  project.changeActive({ draft: withEdits(project.draft, edits) }, { gesture });

const cellsIn = (sizeM: number, pitchM: number, round = Math.round): number =>
  Math.max(1, round(toDigits(sizeM / pitchM, 9)));

function fit(side: number, sizeM: number, pitchM: number, round = Math.round): Edit {
  const cells = cellsIn(sizeM, pitchM, round);
  typedSizes[side] = { sizeM, cells };
  return [cellsPath(side), cells];
}

function resize(index: number, sizeM: number, isStep: boolean): void {
  const all = sides.value!;
  // A step that is less than a cell still adds or takes one.
  const round = !isStep ? Math.round : sizeM > all[index]!.value ? Math.ceil : Math.floor;
  const changed = index === 0 && all[0]!.value === all[1]!.value ? [0, 1] : [index];
  const edits = changed.map((side) => fit(side, sizeM, all[side]!.pitchM, round));
  if (edits.some(([path, cells]) => valueAt(project.draft, path) !== cells))
    apply(edits, isStep ? `panel side ${index}` : undefined);
}

/** A size that was just typed holds, so that size and pitch can be given in either order. */
function repitch(parts: unknown[], index: number, gesture?: string): void {
  if (typeof childOf(props.value, 0) === 'number' || index === 1)
    isPitchSquare = index === 0 && childOf(props.value, 0) === childOf(props.value, 1);
  const pitchesM = isPitchSquare && typeof parts[0] === 'number' ? [parts[0], parts[0]] : parts;
  if (pitchesM.every((pitchM, side) => pitchM === childOf(props.value, side))) return;
  const refitted = pitchesM.flatMap((pitchM, side) => {
    const typed = typedSizes[side];
    const cells = valueAt(project.draft, cellsPath(side));
    // After an undo, the cells are those of an earlier pitch.
    const holds =
      typed && (cells === typed.cells || cells === cellsIn(typed.sizeM, Number(childOf(props.value, side))));
    if (holds) typed.cells = cells;
    return holds && typeof pitchM === 'number' && pitchM > 0 ? [fit(side, typed.sizeM, pitchM)] : [];
  });
  apply([[props.path, pitchesM], ...refitted], gesture);
}
</script>

<template>
  <VectorField v-bind="props" :node="pitchNode" :take="repitch" />
  <RestatedRow
    v-if="sides"
    :path
    title="Panel size"
    help="Sets the columns and rows to the nearest whole cells."
    quantity="length"
    :parts="sides"
    @change="resize"
  />
</template>
