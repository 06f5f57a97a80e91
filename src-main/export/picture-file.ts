import type { Picture } from '../../src-shared/charts/picture.ts';
import { LIGHT_THEME } from '../../src-shared/charts/theme.ts';

export type PictureFormat = 'png' | 'svg';
export type Painter = (picture: Picture) => Promise<string | Uint8Array>;

/** On demand, since ECharts and the native canvas are slow to load and a run may need neither. */
export async function loadPainter(format: PictureFormat): Promise<Painter> {
  if (format === 'png') {
    const { picturePng } = await import('./png.ts');
    return (picture) => picturePng(picture, LIGHT_THEME);
  }
  const { pictureSvg } = await import('../../src-shared/charts/svg.ts');
  return (picture) => Promise.resolve(pictureSvg(picture, LIGHT_THEME));
}
