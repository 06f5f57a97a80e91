// Pointing at places in the scene's top view.

import type { Workbench } from './workbench.ts';

/** The numbers in the boxes of a point or a vector in the inspector. */
export const pointIn = ({ field }: Workbench, name: string, axes = 'xyz') =>
  Promise.all([...axes].map(async (axis) => Number((await field(`${name} ${axis}`).inputValue()).replace('−', '-'))));

/** Two markers at known places, by their names, give the view's scale. */
export async function planView({ page, button }: Workbench, markersM: Record<string, number[]>) {
  const [first, second] = await Promise.all(
    Object.entries(markersM).map(async ([name, [xM, yM]]) => {
      const { x, y, width, height } = (await button(name).boundingBox())!;
      return { xM, yM, x: x + width / 2, y: y + height / 2 };
    }),
  );
  const metrePx =
    Math.hypot(second.x - first.x, second.y - first.y) / Math.hypot(second.xM - first.xM, second.yM - first.yM);
  const pixelOf = ([xM, yM]: number[]) =>
    [first.x + (xM - first.xM) * metrePx, first.y - (yM - first.yM) * metrePx] as const;
  return {
    pixelOf,
    async drag(fromM: number[], toM: number[]) {
      await page.mouse.move(...pixelOf(fromM));
      await page.mouse.down();
      await page.mouse.move(...pixelOf(toM));
      await page.mouse.up();
    },
  };
}
