// Scenarios as users write them. Unless a test says otherwise, λ is 0.1 m and the panel at the origin faces +x, so
// that u is +y and v is +z.

export const WAVELENGTH_M = 0.1;
export const FREQUENCY_HZ = 299_792_458 / WAVELENGTH_M;
export const WAVENUMBER = (2 * Math.PI) / WAVELENGTH_M;
export const IMPEDANCE_OHM = 376.730313412;

export const rad = (angleDeg) => (angleDeg * Math.PI) / 180;
export const db = (powerRatio) => 10 * Math.log10(powerRatio);

export const friis = (rangeM) => (WAVELENGTH_M / (4 * Math.PI * rangeM)) ** 2;

export const polar = (azimuthDeg, elevationDeg = 0, rangeM = 1) => [
  rangeM * Math.cos(rad(elevationDeg)) * Math.cos(rad(azimuthDeg)),
  rangeM * Math.cos(rad(elevationDeg)) * Math.sin(rad(azimuthDeg)),
  rangeM * Math.sin(rad(elevationDeg)),
];

export const planeWave = (azimuthDeg = 0, more = {}) => ({
  id: 'tx',
  type: 'planeWave',
  from: polar(azimuthDeg),
  fieldVPerM: 1,
  ...more,
});

/** Of one watt. */
export const antenna = (position, more = {}) => ({ id: 'tx', type: 'antenna', position, powerDbm: 30, ...more });

export const AIMED = { pattern: 'isotropic', aimAt: [0, 0, 0] };

export const steer = (azimuthDeg, elevationDeg = 0) => ({
  profile: { type: 'anomalous', toward: { azimuthDeg, elevationDeg } },
});

export const panel = (more = {}) => ({
  id: 'ris',
  center: [0, 0, 0],
  normal: [1, 0, 0],
  columns: 20,
  rows: 20,
  pitchM: [0.04, 0.04],
  modes: [{ profile: { type: 'uniform' } }],
  ...more,
});

export const matrixOf = (rows, columns, valueAt) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => valueAt(row, column)));

export const scene = (more = {}) => ({
  version: 1,
  frequencyHz: FREQUENCY_HZ,
  transmitters: [planeWave()],
  surfaces: [panel()],
  studies: [],
  ...more,
});

export const LINK = { id: 'link', type: 'link' };

export const pointsStudy = (points, more = {}) => ({ id: 'probe', type: 'points', points, ...more });

export const mapStudy = (more = {}) => ({
  id: 'map',
  type: 'map',
  center: [10, 0, 0],
  uAxis: [1, 0, 0],
  vAxis: [0, 1, 0],
  sizeM: [8, 6],
  pixels: [8, 6],
  ...more,
});

export const range = (from, to = from, count = 1) => ({ from, to, count });

export const patternStudy = (azimuthDeg, elevationDeg = range(0)) => ({
  id: 'pattern',
  type: 'pattern',
  azimuthDeg,
  elevationDeg,
});

export const spreadingStudy = (distancesM, more = {}) => ({
  id: 'spreading',
  type: 'spreading',
  toward: { azimuthDeg: 0 },
  distancesM,
  ...more,
});

export const optimised = (maximize, suppress = [], more = {}) => ({
  profile: { type: 'optimize', maximize, suppress },
  ...more,
});

export const sweepOf = (study, parameter, values, more = {}) => ({
  id: 'sweep',
  type: 'sweep',
  study: study.id,
  parameter,
  values,
  ...more,
});

export const bandOf = (study, frequenciesHz, more = {}) => ({
  id: 'band',
  type: 'frequencySweep',
  study: study.id,
  frequenciesHz,
  ...more,
});

export const evenly = (from, to, count) =>
  Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));

/** With one watt at 3 GHz, and no panel unless one is given. */
export const inSite = (site, transmitter, more = {}) =>
  scene({
    site,
    transmitters: [Array.isArray(transmitter) ? antenna(transmitter) : transmitter],
    surfaces: [],
    ...more,
  });

export const wall = (from, to, more = {}) => ({
  id: `${from} to ${to}`,
  from,
  to,
  heightM: 10,
  material: 'concrete',
  ...more,
});

export const block = (id, [left, bottom], [right, top], heightM, more = {}) => ({
  id,
  footprint: [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ],
  heightM,
  material: 'concrete',
  ...more,
});

export const GROUND = { heightM: 0, material: 'concrete' };

export const coverageStudy = (center, sizeM, pixels, more = {}) => ({
  id: 'coverage',
  type: 'coverage',
  center,
  uAxis: [1, 0, 0],
  vAxis: [0, 1, 0],
  sizeM,
  pixels,
  ...more,
});
