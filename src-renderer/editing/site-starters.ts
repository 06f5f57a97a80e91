import type { Starters } from './stage.ts';

export const SITE_STARTERS: Starters = {}; // UNBUILT
