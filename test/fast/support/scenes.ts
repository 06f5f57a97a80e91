// Random scenes for the fast method, each made from one number. They are lit apertures, not scenarios, so that they can
// hold what no profile gives: single cells, holes, and back sides.

import { cellUM, cellVM, panelOf, worldVector } from '../../../src-shared/geometry/panel.ts';
import { add, cross, norm, scale, unit } from '../../../src-shared/math/vector.ts';

export const WAVELENGTH_M = 0.01;
const WAVENUMBER = (2 * Math.PI) / WAVELENGTH_M;

/** A linear congruential generator, whose high bits are good enough for scenes. */
export function dice(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) ^ Math.imul(seed >>> 3, seed);
  const next = () => ((state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 0) / 2 ** 32;
  const between = (low, high) => low + (high - low) * next();
  const logBetween = (low, high) => low * (high / low) ** next();
  const direction = () => unit([between(-1, 1), between(-1, 1), between(-1, 1)]);
  return {
    between,
    logBetween,
    direction,
    pick: (...options) => options[Math.floor(next() * options.length)],
    chance: (share) => next() < share,
    /** In a panel's frame. */
    ahead: () => direction().map((part, axis) => (axis === 2 ? Math.abs(part) : part)),
  };
}

const steered = (toward) => (u, v) => -WAVENUMBER * (toward[0] * u + toward[1] * v);

/** Each gives a cell's size and phase from its place. */
const PROFILES = {
  mirror: () => () => [1, 0],
  beam(roll) {
    const phaseAt = steered(roll.ahead());
    return (u, v) => [1, phaseAt(u, v)];
  },
  /** Its side lobes are so low that all but the beam is a null. */
  tapered(roll, sizeM, { columns, rows, pitchUM, pitchVM }) {
    const phaseAt = steered(roll.ahead());
    const taper = (share) => Math.cos(Math.PI * share) ** 2;
    return (u, v) => [taper(u / (columns * pitchUM)) * taper(v / (rows * pitchVM)), phaseAt(u, v)];
  },
  focus(roll, sizeM) {
    const [x, y, z] = scale(roll.ahead(), sizeM * roll.logBetween(0.3, 10));
    return (u, v) => [1, WAVENUMBER * norm([x - u, y - v, z])];
  },
  oneBitBeam(roll) {
    const phaseAt = steered(roll.ahead());
    return (u, v) => [1, Math.cos(phaseAt(u, v)) > 0 ? 0 : Math.PI];
  },
  oneBitNoise: (roll) => () => [1, roll.pick(0, Math.PI)],
  holes: (roll) => (u, v) => [u > 0 && v > 0 ? 0 : roll.logBetween(1e-3, 1), roll.between(0, 7)],
  /** Nothing cancels its error, so it comes closest to the bound. */
  cornerCell: (roll, sizeM, panel) => (u, v) => [Number(u === cellUM(panel, 0) && v === cellVM(panel, 0)), 1],
};

export function apertureOf(roll, columns, rows, profile, more = {}) {
  const pitch = () => WAVELENGTH_M * roll.pick(0.5, 0.5, roll.logBetween(0.05, 0.5), roll.logBetween(0.1, 3));
  const front = panelOf({
    center: scale(roll.direction(), 3),
    normal: roll.direction(),
    columns,
    rows,
    pitchM: [pitch(), pitch()],
  });
  const panel = { ...front, n: scale(front.n, roll.pick(1, 1, -1)), ...more.panel };
  const sizeM = Math.max(columns * panel.pitchUM, rows * panel.pitchVM);
  const cellAt = PROFILES[profile](roll, sizeM, panel);
  const [slant, lag, strength] = [roll.pick(0, roll.between(0, 3)), roll.between(0, 3), roll.logBetween(1e-6, 1e3)];
  const fieldVPerM = new Float64Array(4 * columns * rows);
  const diffuseV2 = roll.chance(0.4) ? new Float64Array(columns * rows) : null;
  for (let cell = 0; cell < columns * rows; cell++) {
    const [size, phase] = cellAt(cellUM(panel, cell % columns), cellVM(panel, Math.floor(cell / columns)));
    const [u, v] = [strength * size * Math.sin(slant), strength * size * Math.cos(slant)];
    fieldVPerM.set(
      [u * Math.cos(phase + lag), u * Math.sin(phase + lag), v * Math.cos(phase), v * Math.sin(phase)],
      4 * cell,
    );
    if (diffuseV2) diffuseV2[cell] = 0.01 * (strength * size) ** 2 * panel.pitchUM * panel.pitchVM;
  }
  const radiation = roll.pick('huygens', 'reciprocal');
  return { panel, radiation, wavelengthM: WAVELENGTH_M, fieldVPerM, diffuseV2, ...more.aperture };
}

const turnedAbout = (roll, normal) => {
  const along = unit(cross(normal, roll.direction()));
  return [along, cross(normal, along)];
};

/** Each gives a map's centre, axes and width in the panel's frame. */
const PLANES = {
  wide(roll, sizeM) {
    const rangeM = sizeM * roll.logBetween(0.5, 30);
    return [scale(roll.ahead(), rangeM), turnedAbout(roll, roll.direction()), rangeM * roll.logBetween(0.1, 3)];
  },
  distant(roll, sizeM) {
    const rangeM = sizeM * roll.logBetween(30, 1e6);
    return [scale(roll.ahead(), rangeM), turnedAbout(roll, roll.direction()), rangeM * roll.logBetween(1e-3, 1)];
  },
  cutting: (roll, sizeM) => [
    [sizeM * roll.between(-0.3, 0.3), 0, sizeM * roll.between(0, 0.2)],
    turnedAbout(roll, roll.direction()),
    sizeM * roll.logBetween(0.3, 10),
  ],
  grazing: (roll, sizeM) => [
    [sizeM * roll.pick(0, roll.between(-3, 3)), 0, WAVELENGTH_M * roll.logBetween(1e-4, 10)],
    turnedAbout(roll, unit([roll.pick(0, roll.logBetween(1e-5, 0.05)), 0, 1])),
    sizeM * roll.logBetween(0.1, 10),
  ],
  tiny: (roll, sizeM) => [
    scale(roll.ahead(), sizeM * roll.logBetween(0.05, 100)),
    turnedAbout(roll, roll.direction()),
    WAVELENGTH_M * roll.logBetween(1e-7, 0.1),
  ],
};

export function gridNear(roll, panel, plane, columns, rows) {
  const sizeM = Math.max(panel.columns * panel.pitchUM, panel.rows * panel.pitchVM);
  const [centreM, [along, across], widthM] = PLANES[plane](roll, sizeM);
  return {
    kind: 'grid',
    centerM: add(panel.centerM, worldVector(panel, centreM)),
    stepUM: scale(worldVector(panel, along), widthM / columns),
    stepVM: scale(worldVector(panel, across), widthM / rows),
    columns,
    rows,
  };
}

/** Points that fill a volume. */
function cloudNear(roll, panel, count) {
  const sizeM = Math.max(panel.columns * panel.pitchUM, panel.rows * panel.pitchVM);
  const [axis, spread] = [roll.ahead(), roll.logBetween(0.01, 1)];
  const point = () => scale(add(axis, scale(roll.direction(), spread)), sizeM * roll.logBetween(0.3, 300));
  const pointsM = Array.from({ length: count }, () => add(panel.centerM, worldVector(panel, point())));
  return { kind: 'list', coordinatesM: Float64Array.from(pointsM.flat()) };
}

export const PLACES = [...Object.keys(PLANES), 'cloud'];

/** `side` is about the most cells and pixels along an edge. */
export function sceneOf(seed, side, place) {
  const roll = dice(seed);
  const shape = () => {
    const edge = () => Math.round(roll.between(side / 3, side));
    return roll.pick(
      [edge(), edge()],
      [edge(), edge()],
      [edge(), edge()],
      [edge(), edge()],
      [15 * edge(), 1],
      [1, 15 * edge()],
    );
  };
  const profile = roll.pick(...Object.keys(PROFILES));
  const apertures = [apertureOf(roll, ...shape(), profile)];
  const [{ panel }] = apertures;
  if (roll.chance(0.2)) {
    const back = { panel: { ...panel, n: scale(panel.n, -1) } };
    apertures.push(apertureOf(roll, panel.columns, panel.rows, 'beam', roll.pick(back, {})));
  }
  const points =
    place === 'cloud' ? cloudNear(roll, panel, (side * side) >> 1) : gridNear(roll, panel, place, ...shape());
  return { waves: { apertures }, points, profile, tolerance: roll.pick(1e-2, 1e-3, 1e-4) };
}
