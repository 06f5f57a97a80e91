// Where threads leave the steps that they have solved. No step's size is known before, so the memory grows.

import { at } from '../../src-shared/math/arrays.ts';
import type { PackedSteps } from '../../src-shared/results/sweep.ts';
import type { Warning } from '../../src-shared/results/types.ts';
import { inWholeWords, type Packed } from '../../src-shared/sweep/packing.ts';
import { refusal } from '../../src-shared/worker-protocol.ts';
import { sharedFloat64, sharedInt32 } from '../parallel/shared-memory.ts';
import type { Summation } from '../solvers/summation.ts';

/** What a project takes for one result. Only addresses are set aside for it. */
const MAX_BYTES = 2_000_000_000;
/** Where its data begin, their length, and that of the note that follows them. */
const VALUES_PER_STEP = 3;

export interface StepStore {
  memory: SharedArrayBuffer;
  /** In words of eight bytes. */
  used: Int32Array;
  places: Float64Array;
}

export interface StepNote extends Pick<Summation, 'method' | 'accuracy'> {
  /** Or the index of a step that has the same. */
  shape: string | number;
  warnings: Warning[];
}

export const newStore = (stepCount: number): StepStore => ({
  memory: new SharedArrayBuffer(0, { maxByteLength: MAX_BYTES }),
  used: sharedInt32(1),
  places: sharedFloat64(VALUES_PER_STEP * stepCount),
});

function claim({ memory, used }: StepStore, byteCount: number): number {
  const start = 8 * Atomics.add(used, 0, inWholeWords(byteCount) / 8);
  const end = start + byteCount;
  if (end > MAX_BYTES) throw refusal("The sweep's results are over 2 GB. Take fewer values, or a smaller study.");
  try {
    if (memory.byteLength < end) memory.grow(Math.min(MAX_BYTES, end + 2 ** 20));
  } catch (error) {
    // Another thread may just have grown it further.
    if (memory.byteLength < end) throw error;
  }
  return start;
}

const encoder = new TextEncoder();

export function leaveStep(store: StepStore, step: number, data: Packed, note: StepNote): void {
  const text = encoder.encode(JSON.stringify(note));
  const start = claim(store, data.byteCount + text.length);
  const bytes = new Uint8Array(store.memory, start, data.byteCount + text.length);
  data.writeTo(bytes);
  bytes.set(text, data.byteCount);
  store.places.set([start, data.byteCount, text.length], VALUES_PER_STEP * step);
}

/** In the order of the steps, whichever thread finished first. */
export function collectSteps({ memory, places }: StepStore): { steps: PackedSteps; notes: StepNote[] } {
  const decoder = new TextDecoder();
  const left = Array.from({ length: places.length / VALUES_PER_STEP }, (_, step) => {
    const [start = 0, dataBytes = 0, noteBytes = 0] = places.subarray(VALUES_PER_STEP * step);
    const text = decoder.decode(new Uint8Array(memory, start + dataBytes, noteBytes).slice());
    return { data: new Uint8Array(memory, start, dataBytes), note: JSON.parse(text) as StepNote };
  });
  const offsets = new Uint32Array(left.length + 1);
  for (const [step, { data }] of left.entries()) offsets[step + 1] = at(offsets, step) + data.length;
  const bytes = new Uint8Array(sharedFloat64(at(offsets, left.length) / 8).buffer);
  for (const [step, { data }] of left.entries()) bytes.set(data, at(offsets, step));

  const shapes = new Map<string | number, number>();
  const shapeIndices = Uint32Array.from(left, ({ note }) => {
    const shape = typeof note.shape === 'number' ? at(left, note.shape).note.shape : note.shape;
    if (!shapes.has(shape)) shapes.set(shape, shapes.size);
    return shapes.get(shape) ?? 0;
  });
  return {
    steps: { shapes: [...shapes.keys()].map(String), shapeIndices, offsets, bytes },
    notes: left.map(({ note }) => note),
  };
}
