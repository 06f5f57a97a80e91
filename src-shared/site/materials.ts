/** ε_r = a·f^b and σ = c·f^d in S/m, with f in GHz: Recommendation ITU-R P.2040-3, table 3. */
export interface MaterialFit {
  a: number;
  b: number;
  c: number;
  d: number;
  /** Both limits are inclusive. */
  bandGhz: readonly [number, number];
}

export const MATERIALS = {
  concrete: { a: 5.24, b: 0, c: 0.0462, d: 0.7822, bandGhz: [1, 100] },
  brick: { a: 3.91, b: 0, c: 0.0238, d: 0.16, bandGhz: [1, 40] },
  plasterboard: { a: 2.73, b: 0, c: 0.0085, d: 0.9395, bandGhz: [1, 100] },
  wood: { a: 1.99, b: 0, c: 0.0047, d: 1.0718, bandGhz: [0.001, 100] },
  glass: { a: 6.31, b: 0, c: 0.0036, d: 1.3394, bandGhz: [0.1, 100] },
  metal: { a: 1, b: 0, c: 1e7, d: 0, bandGhz: [1, 100] },
} as const satisfies Record<string, MaterialFit>;

export type MaterialName = keyof typeof MATERIALS;
