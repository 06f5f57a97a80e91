interface KernelExports {
  memory: WebAssembly.Memory;
  POINTS: WebAssembly.Global;
  SUMS: WebAssembly.Global;
  CELL_FIELDS: WebAssembly.Global;
  CELL_WEIGHTS: WebAssembly.Global;
  MAX_POINTS: WebAssembly.Global;
  MAX_TILE_COLUMNS: WebAssembly.Global;
  MAX_TILE_ROWS: WebAssembly.Global;
  setTile: (
    columns: number,
    rows: number,
    centreU: number,
    centreV: number,
    pitchU: number,
    pitchV: number,
    ditherHalfTurns: number,
  ) => void;
  addTile: (pointCount: number, reciprocal: boolean, diffuse: boolean) => void;
}

/** This thread's instance of `assembly/`, with views of the memory that `assembly/layout.ts` describes. */
export interface Kernel extends Pick<KernelExports, 'setTile' | 'addTile'> {
  maxPoints: number;
  maxTileColumns: number;
  maxTileRows: number;
  points: Float64Array;
  sums: Float64Array;
  cellFields: Float32Array;
  cellWeights: Float32Array;
}

let compiled: WebAssembly.Module | undefined;
let instance: Kernel | undefined;

/** The exports of a new instance, with a memory of its own. */
export function instantiate(): WebAssembly.Exports {
  if (!compiled) throw new Error('The kernel has not been loaded on this thread.');
  return new WebAssembly.Instance(compiled).exports;
}

export function loadKernel(wasm: Uint8Array<ArrayBuffer>): void {
  compiled = new WebAssembly.Module(wasm);
  const exports = instantiate() as unknown as KernelExports;
  const { buffer } = exports.memory;
  const maxPoints = Number(exports.MAX_POINTS);
  const maxTileColumns = Number(exports.MAX_TILE_COLUMNS);
  const maxTileRows = Number(exports.MAX_TILE_ROWS);
  instance = {
    setTile: exports.setTile,
    addTile: exports.addTile,
    maxPoints,
    maxTileColumns,
    maxTileRows,
    points: new Float64Array(buffer, Number(exports.POINTS), 3 * maxPoints),
    sums: new Float64Array(buffer, Number(exports.SUMS), 7 * maxPoints),
    cellFields: new Float32Array(buffer, Number(exports.CELL_FIELDS), 4 * maxTileColumns * maxTileRows),
    cellWeights: new Float32Array(buffer, Number(exports.CELL_WEIGHTS), maxTileColumns * maxTileRows),
  };
}

export function kernel(): Kernel {
  if (!instance) throw new Error('The kernel has not been loaded on this thread.');
  return instance;
}
