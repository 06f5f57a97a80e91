import { add, addScaled, subtract } from '../../src-shared/math/vector.ts';
import { project, type View } from './camera.ts';
import { type Picture, pictureSeen, type Sheet } from './sheets.ts';

/** Draws the sheets on a canvas of its own. */
export interface Painter {
  canvas: HTMLCanvasElement;
  /** `plainColour` is that of a panel's back. */
  paint(sheets: readonly Sheet[], view: View, plainColour: string): void;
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

  function paint(sheets: readonly Sheet[], view: View, plainColour: string): void {
    const ratio = window.devicePixelRatio;
    canvas.width = view.width * ratio;
    canvas.height = view.height * ratio;
    const context = canvas.getContext('2d');
    if (!context) return;
    context.fillStyle = plainColour;
    // Level maps are stacked by height. Others that cross each other cannot be, without a depth buffer.
    const layer = ({ cornerM, downM }: Sheet): number =>
      subtract(addScaled(cornerM, downM, 0.5), view.targetM)[2] * view.back[2];
    const maps = sheets.filter(({ kind }) => kind === 'map').sort((a, b) => layer(a) - layer(b));
    for (const sheet of [...maps, ...sheets.filter(({ kind }) => kind === 'panel')]) {
      const { cornerM, acrossM, downM, kind } = sheet;
      const picture = pictureSeen(sheet, view);
      const [corner, right, below] = [cornerM, add(cornerM, acrossM), add(cornerM, downM)].map((pointM) =>
        project(view, pointM),
      );
      if (!corner || !right || !below) continue;
      context.setTransform(ratio, 0, 0, ratio, 0, 0);
      context.transform(
        right[0] - corner[0],
        right[1] - corner[1],
        below[0] - corner[0],
        below[1] - corner[1],
        ...corner,
      );
      if (picture) {
        context.imageSmoothingEnabled = Math.hypot(right[0] - corner[0], right[1] - corner[1]) < picture.width;
        context.drawImage(imageOf(picture), 0, 0, 1, 1);
      } else if (kind === 'panel') context.fillRect(0, 0, 1, 1);
    }
  }

  return { canvas, paint, dispose: () => canvas.remove() };
}
