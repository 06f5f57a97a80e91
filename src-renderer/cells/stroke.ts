// One stroke of painting by hand, and the modes that hold its outcome.

import { range } from 'd3-array';
import { modesOn, shareOf, type Side } from '../../src-shared/cells/sides.ts';
import { at } from '../../src-shared/math/arrays.ts';
import { degrees, radians, wrappedDeg } from '../../src-shared/math/units.ts';
import type { CellSettings } from '../../src-shared/results/types.ts';
import type { Profile, Surface } from '../../src-shared/scenario/surface.ts';

/** Discrete cells take the state, and continuous ones the phase and the magnitude. */
export interface Paint {
  state: number;
  phaseDeg: number;
  magnitude: number;
}

/** Row 0 is the top. It may lie beside the panel, where a drag has left it. */
export type Place = readonly [column: number, row: number];

/** The cells on each side of the one under the pointer. */
export type Reach = readonly [across: number, down: number];

type Matrix = Extract<Profile, { type: 'matrix' }>;

export class Stroke {
  /** As painted so far. */
  readonly settings: CellSettings;
  readonly #paint: Paint;
  readonly #isPainted: Uint8Array;
  readonly #gamma: [re: number, im: number];
  #isChanged = false;

  constructor(before: CellSettings, paint: Paint) {
    const { phaseDeg, magnitude, exact, discrete } = before;
    this.settings = {
      ...before,
      phaseDeg: phaseDeg.slice(),
      magnitude: magnitude.slice(),
      exact: exact.slice(),
      ...(discrete && { discrete: { ...discrete, states: discrete.states.slice() } }),
    };
    this.#paint = paint;
    this.#isPainted = new Uint8Array(phaseDeg.length);
    const phaseRad = radians(paint.phaseDeg);
    this.#gamma = discrete
      ? [at(discrete.values, 2 * paint.state), at(discrete.values, 2 * paint.state + 1)]
      : [paint.magnitude * Math.cos(phaseRad), paint.magnitude * Math.sin(phaseRad)];
  }

  /** False while every cell that it touched had this setting already. */
  get isChanged(): boolean {
    return this.#isChanged;
  }

  /** Every cell on the way, since a quick pointer skips many. */
  line(from: Place, to: Place, [across, down]: Reach): void {
    const { columns, rows, exact, phaseDeg, magnitude, discrete } = this.settings;
    const [re, im] = this.#gamma;
    const shown = { phaseDeg: wrappedDeg(degrees(Math.atan2(im, re))), magnitude: Math.hypot(re, im) };
    const steps = Math.max(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]));
    for (let step = 0; step <= steps; step++) {
      const along = (part: 0 | 1): number => Math.round(from[part] + ((to[part] - from[part]) * step) / (steps || 1));
      const [left, right] = [Math.max(0, along(0) - across), Math.min(columns - 1, along(0) + across)];
      const [top, bottom] = [Math.max(0, along(1) - down), Math.min(rows - 1, along(1) + down)];
      for (let row = top; row <= bottom; row++) {
        for (let cell = row * columns + left; cell <= row * columns + right; cell++) {
          if (this.#isPainted[cell]) continue;
          this.#isPainted[cell] = 1;
          this.#isChanged ||= discrete
            ? discrete.states[cell] !== this.#paint.state
            : Math.hypot(exact[2 * cell]! - re, exact[2 * cell + 1]! - im) > 1e-12;
          if (discrete) discrete.states[cell] = this.#paint.state;
          exact[2 * cell] = re;
          exact[2 * cell + 1] = im;
          phaseDeg[cell] = shown.phaseDeg;
          magnitude[cell] = shown.magnitude;
        }
      }
    }
  }

  /** Rows that the stroke missed are those of `old` themselves, so that a step of undo costs only what was painted. */
  #rows(old: number[][] | undefined, painted: number, valueOf: (cell: number) => number): number[][] {
    const { columns, rows } = this.settings;
    return range(rows).map((row) => {
      const isPainted = this.#isPainted.subarray(row * columns, (row + 1) * columns);
      const oldRow = old?.[row];
      if (oldRow && !isPainted.includes(1)) return oldRow;
      return range(columns).map((column) =>
        isPainted[column] ? painted : (oldRow?.[column] ?? valueOf(row * columns + column)),
      );
    });
  }

  /** `old` is the side's one profile, where that holds its cells just as this does. */
  profile(old: Matrix | undefined): Matrix {
    const { discrete, exact } = this.settings;
    if (discrete)
      return { type: 'matrix', states: this.#rows(old?.states, this.#paint.state, (cell) => discrete.states[cell]!) };
    // Nine decimals keep the field to 1e-9, and make 1 of a magnitude that is 1 but for rounding.
    const rounded = (value: number): number => Math.round(value * 1e9) / 1e9 + 0;
    const phaseDeg = this.#rows(old?.phaseDeg, this.#paint.phaseDeg, (cell) =>
      rounded(degrees(Math.atan2(exact[2 * cell + 1]!, exact[2 * cell]!))),
    );
    if (old && !old.magnitude && this.#paint.magnitude === 1) return { type: 'matrix', phaseDeg };
    const magnitude = this.#rows(old?.magnitude, this.#paint.magnitude, (cell) =>
      rounded(Math.hypot(exact[2 * cell]!, exact[2 * cell + 1]!)),
    );
    const isUniform = magnitude.every((row) => row.every((value) => value === 1));
    return { type: 'matrix', phaseDeg, ...(!isUniform && { magnitude }) };
  }
}

/** The place of a side's only mode, where that lists the very settings of its cells, so that painting just edits it. */
export function paintableMode(surface: Surface, side: Side): number | undefined {
  const [only, second] = modesOn(surface, side);
  if (!only || second || only.profile.type !== 'matrix') return undefined;
  return only.profile[surface.cell ? 'states' : 'phaseDeg'] && surface.modes.indexOf(only);
}

/** `draftModes` as the user wrote them, with one mode of this profile in place of a side's, which takes their shares. */
export function withSideProfile(draftModes: unknown[], surface: Surface, side: Side, profile: object) {
  const replaced = modesOn(surface, side);
  const [first, ...rest] = replaced.map((mode) => surface.modes.indexOf(mode));
  return draftModes.flatMap((mode, index) => {
    if (index !== first) return rest.includes(index) ? [] : [mode];
    return [{ ...(mode as object), ...(rest.length > 0 && { share: shareOf(replaced) }), profile }];
  });
}
