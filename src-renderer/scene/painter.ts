import { add, addScaled } from '../../src-shared/math/vector.ts';
import type { SolidGroup } from '../site/solids.ts';
import { project, type View } from './camera.ts';
import { paintSolids } from './flat-solids.ts';
import { type Picture, pictureSeen, type Sheet } from './sheets.ts';
import type { Look } from './solid-look.ts';

/** Draws the sheets and the site on a canvas of its own. */
export interface Painter {
  canvas: HTMLCanvasElement;
  paint(sheets: readonly Sheet[], groups: readonly SolidGroup[], view: View, look: Look): void;
  dispose(): void;
}

/** For a browser without WebGL. It needs a view without perspective, where every sheet is a parallelogram. */
export function flatPainter(): Painter {
  const canvas = document.createElement('canvas');
  const images = new WeakMap<Picture, OffscreenCanvas>();

  function imageOf(picture: Picture): OffscreenCanvas {
    let image = images.get(picture);
    if (!image) {
      image = new OffscreenCanvas(picture.width, picture.height);
      image.getContext('2d')?.putImageData(new ImageData(picture.rgba, picture.width, picture.height), 0, 0);
      images.set(picture, image);
    }
    return image;
  }

  function paintSheet(context: CanvasRenderingContext2D, sheet: Sheet, view: View, look: Look): void {
    const { cornerM, acrossM, downM, kind } = sheet;
    const picture = pictureSeen(sheet, view);
    const [corner, right, below] = [cornerM, add(cornerM, acrossM), add(cornerM, downM)].map((pointM) =>
      project(view, pointM),
    );
    if (!corner || !right || !below) return;
    context.save();
    context.transform(
      right[0] - corner[0],
      right[1] - corner[1],
      below[0] - corner[0],
      below[1] - corner[1],
      ...corner,
    );
    context.fillStyle = look.plain;
    if (picture) {
      context.imageSmoothingEnabled = Math.hypot(right[0] - corner[0], right[1] - corner[1]) < picture.width;
      context.drawImage(imageOf(picture), 0, 0, 1, 1);
    } else if (kind === 'panel') context.fillRect(0, 0, 1, 1);
    context.restore();
  }

  function paint(sheets: readonly Sheet[], groups: readonly SolidGroup[], view: View, look: Look): void {
    const ratio = window.devicePixelRatio;
    canvas.width = view.width * ratio;
    canvas.height = view.height * ratio;
    const context = canvas.getContext('2d');
    if (!context) return;
    context.scale(ratio, ratio);
    // Level maps are stacked by height. Others that cross each other cannot be, without a depth buffer.
    const heightM = ({ cornerM, downM }: Sheet): number => addScaled(cornerM, downM, 0.5)[2];
    const maps = sheets.filter(({ kind }) => kind === 'map').sort((a, b) => (heightM(a) - heightM(b)) * view.back[2]);
    const lowestM = Math.min(...maps.map(heightM));
    const { under = [], over = [] } = Object.groupBy(groups.flat(), ({ topM }) => (topM <= lowestM ? 'under' : 'over'));
    paintSolids(context, under, view, look);
    for (const sheet of maps) paintSheet(context, sheet, view, look);
    paintSolids(context, over, view, look);
    for (const sheet of sheets) if (sheet.kind === 'panel') paintSheet(context, sheet, view, look);
  }

  return { canvas, paint, dispose: () => canvas.remove() };
}
