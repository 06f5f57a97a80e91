// The kernel's memory. Lengths are in half wavelengths throughout, so that e^{−jβr} = e^{−jπr}.

export const MAX_POINTS = 2048;
export const MAX_TILE_COLUMNS = 48;
export const MAX_TILE_ROWS = 32;

/** Bytes from one float64 value of a point to its next. */
export const PLANE = 8 * MAX_POINTS;
/** float64, in the surface's frame: a plane each for u, v and n. */
export const POINTS = memory.data(3 * PLANE, 64);
/** float64: a plane each for the real and imaginary parts of E_u, E_v and E_n, and one for the diffuse sum. */
export const SUMS = memory.data(7 * PLANE, 64);
/** float32, row by row: each cell's aperture field as u re, u im, v re, v im. */
export const CELL_FIELDS = memory.data(16 * MAX_TILE_COLUMNS * MAX_TILE_ROWS, 64);
/** float32, row by row: each cell's diffuse weight. */
export const CELL_WEIGHTS = memory.data(4 * MAX_TILE_COLUMNS * MAX_TILE_ROWS, 64);

// Scratch, with one vector (four points) for each column of a tile. R runs from the tile's centre to the point and
// q to the cell; r₀ = |R|, r = |R − q|, ρ = r/r₀ and ζ = R·n/r₀.
export const TABLE = 16 * MAX_TILE_COLUMNS;
/** (R − q)·u/r₀ */
export const OFFSET_U = memory.data(TABLE, 64);
export const OFFSET_U_SQUARED = memory.data(TABLE, 64);
/** The column's part of (|q|² − 2q·R)/r₀. */
export const EXCESS_U = memory.data(TABLE, 64);
/** ρ */
export const RHO = memory.data(TABLE, 64);
/** r, less a whole number of wavelengths. */
export const HALF_TURNS = memory.data(TABLE, 64);
/** ρ⁻² for the published model, ρ^(−3/2) for the reciprocal one. */
export const AMPLITUDE = memory.data(TABLE, 64);
/** AMPLITUDE · e^{−jπr} */
export const GREEN_RE = memory.data(TABLE, 64);
export const GREEN_IM = memory.data(TABLE, 64);
/** 1/ρ and 1/(ρ(ρ + ζ)), for the reciprocal model's rotation: a table for even rows, then one for odd rows. */
export const INVERSE_RHO = memory.data(2 * TABLE, 64);
export const ROTATION = memory.data(2 * TABLE, 64);

/** One vector for each plane of SUMS: this tile's part, in float32. */
export const TILE_SUMS = memory.data(7 * 16, 64);
