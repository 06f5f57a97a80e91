// The waves at many cells in one array, since a small vector for each would take most of a link's time.

/** Where each part of a wave stands. The field is strength·(re + j·im)·e^{j·phase}, in the world frame. */
export const K = 0;
export const RE = 3;
export const IM = 6;
export const STRENGTH = 9;
export const PHASE = 10;
export const VALUES_PER_WAVE = 11;
