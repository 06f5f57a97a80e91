export const SCENARIO_VERSION = 1;

export const MAX_CELLS = 4_000_000;
export const MAX_STUDY_POINTS = 16_000_000;
/** Cells × receivers of one optimised mode. Each pair takes 16 bytes. */
export const MAX_OPTIMISED_PAIRS = 64_000_000;
export const MAX_SWEEP_VALUES = 10_000;
/** Each side of a building counts as one. A district of 5,000 buildings has about 40,000. */
export const MAX_WALLS = 200_000;
export const MAX_FILE_BYTES = 64 * 1024 * 1024;

/** Past this, a file has one fault many times over, as a matrix of quoted numbers has. */
export const MAX_PROBLEMS = 100;

/** Past the Moon. Float64 still places a point there within a tenth of a micrometre. */
export const MAX_COORDINATE_M = 1e9;

/** The spreading factor is a mean over this many points along each side of its window. */
export const WINDOW_SIDE_POINTS = 7;
