// The flat things of the scene, panels and maps, and their pictures.

import type { Axis, ColourScale, Heatmap, Size } from '../../src-shared/charts/chart.ts';
import { rasterize } from '../../src-shared/charts/raster.ts';
import { cornersM, panelOf } from '../../src-shared/geometry/panel.ts';
import { addScaled, cross, dot, norm, subtract, unit, type Vec3 } from '../../src-shared/math/vector.ts';
import type { CellSettings } from '../../src-shared/results/types.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { isMapStudy, mapCornersM, type MapStudy } from '../../src-shared/studies/map-plane.ts';
import { type Pixel, pointOnPlane, type View } from './camera.ts';
import { isWithin } from './items.ts';

export interface MapResult {
  study: MapStudy;
  heatmap: Heatmap;
}

export interface Picture extends Size {
  /** From the top left. */
  rgba: Uint8ClampedArray<ArrayBuffer>;
  scale: ColourScale;
}

export interface Sheet {
  kind: 'panel' | 'map';
  id: string;
  item: KeyPath;
  /** Its picture's top left corner, and the top and left edges from there. */
  cornerM: Vec3;
  acrossM: Vec3;
  downM: Vec3;
  /** A panel shows it on its front alone. */
  picture: Picture | null;
}

/** Every WebGL 2 device takes a texture of this side. */
const MAX_PICTURE_SIDE = 2048;
const PHASE_SCALE: ColourScale = { label: 'Cell phase (°)', from: -180, to: 180, palette: 'phase' };

// An edit replaces the scenario many times a second, but seldom the numbers behind a picture.
const pictures = new WeakMap<Float32Array, Picture>();

function remembered(source: Float32Array, scale: ColourScale, draw: () => Picture): Picture {
  const known = pictures.get(source);
  const picture = known && JSON.stringify(known.scale) === JSON.stringify(scale) ? known : draw();
  pictures.set(source, picture);
  return picture;
}

function drawn(heatmap: Heatmap, y: Axis): Picture {
  const size = { width: Math.min(heatmap.columns, MAX_PICTURE_SIDE), height: Math.min(heatmap.rows, MAX_PICTURE_SIDE) };
  return { ...size, rgba: rasterize(heatmap, { x: heatmap.x, y }, size), scale: { ...heatmap.scale } };
}

const mapPicture = (heatmap: Heatmap): Picture =>
  remembered(heatmap.values, heatmap.scale, () => drawn(heatmap, heatmap.y));

function phasePicture({ columns, rows, phaseDeg, magnitude }: CellSettings): Picture {
  return remembered(phaseDeg, PHASE_SCALE, () => {
    // A cell that sends nothing has no phase, and is left blank.
    const values = magnitude.includes(0)
      ? phaseDeg.map((phase, cell) => (magnitude[cell] === 0 ? NaN : phase))
      : phaseDeg;
    const side = { label: '', from: 0, to: 1 };
    const grid = { x: side, y: side, columns, rows, trueAspect: false, markers: [] };
    // A heatmap's first row is its bottom, and a panel's is its top.
    return drawn({ kind: 'heatmap', ...grid, values, scale: PHASE_SCALE }, { ...side, from: 1, to: 0 });
  });
}

function edgesOf([topLeft, topRight, , bottomLeft]: Vec3[]): Pick<Sheet, 'cornerM' | 'acrossM' | 'downM'> {
  return { cornerM: topLeft!, acrossM: subtract(topRight!, topLeft!), downM: subtract(bottomLeft!, topLeft!) };
}

/** Not of unit length: its length is the sheet's area. */
export const frontOf = ({ acrossM, downM }: Sheet): Vec3 => cross(downM, acrossM);

/** null for the back of a panel. */
export function pictureSeen(sheet: Sheet, view: View): Picture | null {
  const toEye = addScaled(view.back, subtract(view.targetM, sheet.cornerM), 1 / view.eyeM);
  return sheet.kind === 'map' || dot(unit(frontOf(sheet)), toEye) > 1e-9 ? sheet.picture : null;
}

export function looksTheSame(a: Sheet, b: Sheet | undefined): boolean {
  const shape = (sheet: Sheet): string => String([sheet.kind, sheet.cornerM, sheet.acrossM, sheet.downM]);
  return a.picture === b?.picture && shape(a) === shape(b);
}

export function panelSheets(scenario: Scenario, cells: Record<string, CellSettings>): Sheet[] {
  return scenario.surfaces.map((surface, index) => {
    const settings = cells[surface.id];
    const fits = settings?.columns === surface.columns && settings.rows === surface.rows;
    const picture = fits ? phasePicture(settings) : null;
    return {
      kind: 'panel',
      id: surface.id,
      item: ['surfaces', index],
      ...edgesOf(cornersM(panelOf(surface))),
      picture,
    };
  });
}

/** A result lies where it was computed. Of maps in one plane the later covers the earlier: the smaller, or the selected. */
export function mapSheets(scenario: Scenario, results: readonly MapResult[], selected: KeyPath | null): Sheet[] {
  const sheets = scenario.studies.flatMap((study, index): Sheet[] => {
    if (!isMapStudy(study)) return [];
    const result = results.find((candidate) => candidate.study.id === study.id);
    const picture = result ? mapPicture(result.heatmap) : null;
    return [
      { kind: 'map', id: study.id, item: ['studies', index], ...edgesOf(mapCornersM(result?.study ?? study)), picture },
    ];
  });
  const rank = (sheet: Sheet): number => (isWithin(selected, sheet.item) ? 0 : norm(frontOf(sheet)));
  return sheets.sort((a, b) => rank(b) - rank(a));
}

/** What shows at a pixel: a panel before a map, since panels show through maps, and then the nearest. */
export function sheetAt(sheets: readonly Sheet[], view: View, pixel: Pixel): { sheet: Sheet; pointM: Vec3 } | null {
  const hits = sheets.flatMap((sheet) => {
    const front = frontOf(sheet);
    const pointM = pointOnPlane(view, pixel, sheet.cornerM, unit(front));
    if (!pointM) return [];
    const offsetM = subtract(pointM, sheet.cornerM);
    const shares = [cross(sheet.downM, offsetM), cross(offsetM, sheet.acrossM)].map(
      (area) => dot(area, front) / dot(front, front),
    );
    const nearness = dot(subtract(pointM, view.targetM), view.back) / view.metresPerPixel;
    return shares.every((share) => share >= 0 && share <= 1) ? [{ sheet, pointM, nearness }] : [];
  });
  const rank = ({ kind, picture }: Sheet): number => (kind === 'panel' ? 2 : picture ? 1 : 0);
  const ordered = hits.sort((a, b) => rank(a.sheet) - rank(b.sheet) || Math.round(100 * (a.nearness - b.nearness)));
  return ordered.at(-1) ?? null;
}
