import type { Point2 } from '../../src-shared/charts/sampling.ts';

/** What draws on a heatmap. Points are along its axes. All but `down` also come while it is not down. */
export interface Pen {
  down(point: Point2, isPicking: boolean): void;
  move(point: Point2): void;
  up(): void;
  cancel(): void;
}
