// Sums patches on the kernel. Points whose patches are the same cells with the same terms go to it together.

import { cellOffsetM, toLocal, worldVector } from '../../../src-shared/geometry/panel.ts';
import { finiteExtent } from '../../../src-shared/math/arrays.ts';
import { add } from '../../../src-shared/math/vector.ts';
import { directSum } from '../../kernel/direct-sum.ts';
import type { Checkpoint } from '../../parallel/job.ts';
import { teamOfOne } from '../../parallel/team.ts';
import type { Aperture } from '../../physics/aperture.ts';
import { solveField } from '../../solvers/field.ts';
import { VALUES_PER_POINT } from '../../solvers/point-solver.ts';
import { referenceSum } from '../../solvers/reference.ts';
import { plainMethod, type Summation } from '../../solvers/summation.ts';
import { basisAt, type Patch, type CellRun } from './patches.ts';

export interface PlacedPatch {
  /** Which point it adds to. */
  point: number;
  patch: Patch;
}

/** Below this many points, `solveField` has no faster way to choose. */
const FEW_POINTS = 32;

const lengthOf = ({ first, last }: CellRun): number => last - first + 1;

let spare = new Float64Array(0);

/** The patch's cells as a panel of their own, each times one term. The next call writes over its arrays. */
function apertureOf(whole: Aperture, { across, down, visible }: Patch, term: number): Aperture {
  const { panel, fieldVPerM, diffuseV2 } = whole;
  const [columns, rows] = [lengthOf(across), lengthOf(down)];
  const cells = columns * rows;
  if (!visible && across.terms * down.terms === 1 && cells === panel.columns * panel.rows) return whole;
  if (spare.length < 5 * cells) spare = new Float64Array(5 * cells);
  const [fields, powers] = [spare.subarray(0, 4 * cells), spare.subarray(4 * cells, 5 * cells)];
  const ofColumns = Array.from({ length: columns }, (_, at) => basisAt(across, term % across.terms, across.first + at));
  for (let row = 0, to = 0; row < rows; row++) {
    const ofRow = basisAt(down, Math.floor(term / across.terms), down.first + row);
    for (
      let column = 0, from = (down.first + row) * panel.columns + across.first;
      column < columns;
      column++, from++, to++
    ) {
      const share = ofRow * ofColumns[column]! * (visible ? visible[from]! : 1);
      for (let part = 0; part < 4; part++) fields[4 * to + part] = share * fieldVPerM[4 * from + part]!;
      if (diffuseV2) powers[to] = share * diffuseV2[from]!;
    }
  }
  const centerM = add(
    panel.centerM,
    cellOffsetM(panel, (across.first + across.last) / 2, (down.first + down.last) / 2),
  );
  return { ...whole, panel: { ...panel, centerM, columns, rows }, fieldVPerM: fields, diffuseV2: diffuseV2 && powers };
}

export class PatchSum {
  /** By point: the fast method's floors, each times its weight there, added up over its sums. */
  private readonly floorsVPerM = new Map<number, number>();
  private readonly summation: Summation;
  private readonly checkpoint: Checkpoint;

  constructor(summation: Summation, checkpoint: Checkpoint) {
    this.summation = summation;
    this.checkpoint = checkpoint;
  }

  get floorVPerM(): number {
    return finiteExtent([...this.floorsVPerM.values()])[1];
  }

  /** Adds, for each point, each probe's re and im and then the diffuse sum. */
  addTo(sums: Float64Array, probes: number, aperture: Aperture, patches: readonly PlacedPatch[]): void {
    const groups = Map.groupBy(patches, ({ patch }, place) =>
      patch.visible
        ? place
        : [patch.across, patch.down].map(({ first, last, terms }) => `${first} ${last} ${terms}`).join(),
    );
    const width = 6 * probes + 1;
    for (const group of groups.values()) {
      const model = group[0]!.patch;
      for (let term = 0; term < model.across.terms * model.down.terms; term++) {
        const { fields, floorVPerM } = this.fieldsOf(apertureOf(aperture, model, term), group);
        for (const [place, { point, patch }] of group.entries()) {
          const { weights } = patch;
          const [from, to] = [VALUES_PER_POINT * place, (2 * probes + 1) * point];
          let heaviest = 0;
          for (let probe = 0; probe < probes; probe++) {
            let squared = 0;
            for (let axis = 0, at = term * width + 6 * probe; axis < 3; axis++, at++) {
              const re = fields[from + 2 * axis]!;
              const im = fields[from + 2 * axis + 1]!;
              sums[to + 2 * probe]! += weights[at]! * re - weights[at + 3]! * im;
              sums[to + 2 * probe + 1]! += weights[at]! * im + weights[at + 3]! * re;
              squared += weights[at]! ** 2 + weights[at + 3]! ** 2;
            }
            heaviest = Math.max(heaviest, squared);
          }
          sums[to + 2 * probes]! += weights[term * width + width - 1]! * fields[from + 6]!;
          if (floorVPerM > 0)
            this.floorsVPerM.set(point, (this.floorsVPerM.get(point) ?? 0) + Math.sqrt(heaviest) * floorVPerM);
        }
      }
    }
  }

  /** As a point solver gives them, but in the world's frame. */
  private fieldsOf(aperture: Aperture, group: readonly PlacedPatch[]): { fields: Float64Array; floorVPerM: number } {
    const { summation, checkpoint } = this;
    const pointsM = group.map(({ patch }) => patch.pointM);
    if (pointsM.length < FEW_POINTS) {
      const solve = plainMethod(summation) === 'direct' ? directSum : referenceSum;
      const fields = solve(
        aperture,
        pointsM.map((pointM) => toLocal(aperture.panel, pointM)),
        checkpoint,
      );
      for (let first = 0; first < fields.length; first += VALUES_PER_POINT) {
        for (const at of [first, first + 1])
          [fields[at], fields[at + 2], fields[at + 4]] = worldVector(aperture.panel, [
            fields[at]!,
            fields[at + 2]!,
            fields[at + 4]!,
          ]);
      }
      return { fields, floorVPerM: 0 };
    }
    const alone = teamOfOne(checkpoint);
    const points = { kind: 'list', coordinatesM: Float64Array.from(pointsM.flat()) } as const;
    const { coherentVPerM, diffuseVPerM, accuracy } = solveField(alone, summation, { apertures: [aperture] }, points);

    const fields = new Float64Array(VALUES_PER_POINT * pointsM.length);
    for (let point = 0; point < pointsM.length; point++) {
      for (let part = 0; part < 6; part++) fields[VALUES_PER_POINT * point + part] = coherentVPerM[6 * point + part]!;
      fields[VALUES_PER_POINT * point + 6] = diffuseVPerM[point]! ** 2;
    }
    return { fields, floorVPerM: accuracy?.floorVPerM ?? 0 };
  }
}
