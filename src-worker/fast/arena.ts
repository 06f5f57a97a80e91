import { instantiate } from '../kernel/instance.ts';

/** kernel/assembly/fast describes each of these. Arrays are byte addresses in the arena. */
interface Loops {
  memory: WebAssembly.Memory;
  HEAP: WebAssembly.Global;
  BOX: WebAssembly.Global;
  takeSights(sights: number, count: number, positions: number, centreU: number, centreV: number): void;
  boundSights(sights: number, count: number): void;
  partSights(sights: number, count: number, lane: number, limit: number): number;
  setHub(u: number, v: number, heightSquared: number, range: number): void;
  turnSources(
    from: number,
    rowBytes: number,
    to: number,
    nodesU: number,
    columns: number,
    nodesV: number,
    rows: number,
    isBack: boolean,
  ): void;
  weighSources(from: number, rowBytes: number, columns: number, rows: number): number;
  placeNodes(nodes: number, low: number, width: number, segments: number, order: number): void;
  planSpread(plan: number, oldOrder: number, merged: number, lead: number, segments: number, order: number): void;
  spreadLines(
    plan: number,
    from: number,
    lineBytes: number,
    lines: number,
    count: number,
    to: number,
    nodeBytes: number,
  ): void;
  setBlock(
    fields: number,
    weights: number,
    rowBytes: number,
    nodesU: number,
    columns: number,
    nodesV: number,
    rows: number,
  ): void;
  radiateBlock(sights: number, count: number, positions: number, totals: number, reciprocal: boolean): void;
}

const PAGE_BYTES = 65536;
/** The loops work on whole vectors, and may run this far past an array's end. */
const SLACK_BYTES = 64;

/** An instance of the kernel whose memory is a stack: setting `top` back frees all that was taken since. */
export class Arena {
  readonly loops = instantiate() as unknown as Loops;
  readonly bottom = SLACK_BYTES * Math.ceil(Number(this.loops.HEAP) / SLACK_BYTES);
  readonly boxAt = Number(this.loops.BOX);
  top = this.bottom;
  /** Views of the whole memory. `take` may replace them. */
  float64 = new Float64Array(this.loops.memory.buffer);
  float32 = new Float32Array(this.loops.memory.buffer);
  uint32 = new Uint32Array(this.loops.memory.buffer);

  take(bytes: number): number {
    const start = this.top;
    this.top += SLACK_BYTES * (Math.ceil(bytes / SLACK_BYTES) + 1);
    if (this.top > this.float64.byteLength) {
      const { memory } = this.loops;
      memory.grow(Math.ceil((1.25 * this.top - this.float64.byteLength) / PAGE_BYTES));
      this.float64 = new Float64Array(memory.buffer);
      this.float32 = new Float32Array(memory.buffer);
      this.uint32 = new Uint32Array(memory.buffer);
    }
    return start;
  }
}

/** Held weakly, since WebAssembly's memory never shrinks: an idle thread gives it back with its garbage. */
let latest: WeakRef<Arena> | undefined;

/** This thread's arena, with all that it held forgotten. */
export function emptyArena(): Arena {
  const arena = latest?.deref() ?? new Arena();
  latest = new WeakRef(arena);
  arena.top = arena.bottom;
  return arena;
}
