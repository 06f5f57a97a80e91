import type { Rectangle, Size } from '../../src-shared/charts/chart.ts';
import { overlap } from '../../src-shared/charts/rectangles.ts';
import type { Pixel } from './camera.ts';

export interface LabelWish {
  key: string;
  kind: 'name' | 'selected' | 'quiet' | 'axis' | 'tick';
  text: string;
  at: Pixel;
  /** It stands beside its pixel, this far off, on whichever side is free. Without this it is centred there. */
  clearance?: number;
  /** Where its ray comes from: the far side is tried first. */
  awayFrom?: Pixel;
}

export type Label = LabelWish & Rectangle;

const MAX_WIDTH_PX = 170;

function placesFor({ at: [x, y], clearance, kind, awayFrom }: LabelWish, { width, height }: Size): Pixel[] {
  if (clearance === undefined) return [[x - width / 2, y - height / 2]];
  const [right, left] = [x + clearance, x - clearance - width];
  const [above, level, below] = [y - clearance - height, y - height / 2, y + clearance];
  if (kind === 'tick') return [[right, level]];
  const sides: Pixel[] = [
    [x - width / 2, above],
    [right, level],
    [left, level],
    [x - width / 2, below],
  ];
  if (awayFrom) {
    const [dx, dy] = [x - awayFrom[0], y - awayFrom[1]];
    sides.unshift(sides[Math.abs(dx) > Math.abs(dy) ? (dx > 0 ? 1 : 2) : dy > 0 ? 3 : 0]!);
  }
  return [...sides, [right, above], [right, below], [left, above], [left, below]];
}

/** The earlier wish has the first choice. A label that finds no free place in the view is left out. */
export function placeLabels(
  wishes: readonly LabelWish[],
  obstacles: readonly Rectangle[],
  view: Size,
  textWidth: (text: string) => number,
): Label[] {
  const taken = [...obstacles];
  const isFree = (box: Rectangle): boolean =>
    box.left >= 0 &&
    box.top >= 0 &&
    box.left + box.width <= view.width &&
    box.top + box.height <= view.height &&
    !taken.some((other) => overlap(box, other));
  return wishes.flatMap((wish) => {
    const size = { width: Math.min(MAX_WIDTH_PX, Math.ceil(textWidth(wish.text)) + 12), height: 18 };
    const box = placesFor(wish, size)
      .map(([left, top]) => ({ left: Math.round(left), top: Math.round(top), ...size }))
      .find(isFree);
    if (!box) return [];
    taken.push(box);
    return [{ ...wish, ...box }];
  });
}
