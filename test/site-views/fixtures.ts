import { PATH_KINDS } from '../../src-shared/results/site.ts';
import { room } from '../scene/fixtures.ts';

export const wall = (id, from, to, more = {}) => ({ id, from, to, heightM: 3, material: 'concrete', ...more });
export const rectangle = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];
export const block = (id, footprint, heightM = 10) => ({ id, footprint, heightM, material: 'concrete' });

/** The scene's small room, with a site that stands clear of its devices. */
export const withSite = (site, changes = {}) => room({ site, ...changes });

/** As if a GeoJSON file with these footprints had been read. */
export const withImported = (scenario, buildings) => ({
  ...scenario,
  site: {
    ...scenario.site,
    geojson: {
      file: 'town.geojson',
      material: 'brick',
      scattering: 0,
      defaultHeightM: 12,
      content: { buildings, originDeg: [0, 0] },
    },
  },
});

/** Square blocks, 20 m wide and 30 m apart, north-east of (20, 20). */
export const town = (count) =>
  Array.from({ length: count }, (_, index) => {
    const side = Math.ceil(Math.sqrt(count));
    const [x, y] = [20 + 30 * (index % side), 20 + 30 * Math.floor(index / side)];
    return { id: `block ${index}`, rings: [rectangle(x, y, x + 20, y + 20)], heightM: 8 + (index % 7) * 3 };
  });

export const wattsOf = (levelDbm) => (levelDbm === null ? 0 : 10 ** (levelDbm / 10) / 1000);

/** Each path is { kind, name, delayNs, azimuthDeg, elevationDeg, powerW, via }. */
export function channelOf(paths) {
  const column = (read) => Float64Array.from(paths, read);
  const corners = paths.map(({ via = [] }) => [[2, -3, 2], ...via, [4, 3, 1]]);
  let count = 0;
  return {
    kinds: Uint8Array.from(paths, ({ kind = 'reflected' }) => PATH_KINDS.indexOf(kind)),
    names: paths.map(({ name }, index) => name ?? `path ${index}`),
    nameIndices: Int32Array.from(paths.keys()),
    delayS: column(({ delayNs = 0 }) => delayNs * 1e-9),
    azimuthDeg: column(({ azimuthDeg = 0 }) => azimuthDeg),
    elevationDeg: column(({ elevationDeg = 0 }) => elevationDeg),
    powerW: column(({ powerW = 1e-9 }) => powerW),
    phaseDeg: column(({ phaseDeg = 0 }) => phaseDeg),
    verticesM: Float64Array.from(corners.flat(2)),
    firstVertex: Int32Array.from([0, ...corners.map(({ length }) => (count += length))]),
  };
}

export const COVERAGE = {
  id: 'street',
  type: 'coverage',
  center: [0, 0, 1.5],
  uAxis: [1, 0, 0],
  vAxis: [0, 1, 0],
  sizeM: [6, 4],
  pixels: [3, 2],
  thresholdDbm: -80,
  refocus: false,
};

/** A building; no path either way; a path by the panel alone; then gains of 20, 0 and −10 dB. */
export const coverageOf = (changes = {}) => ({
  isInside: Uint8Array.of(1, 0, 0, 0, 0, 0),
  withoutW: Float64Array.from([null, null, null, -90, -60, -75], wattsOf),
  withW: Float64Array.from([null, null, -70, -70, -60, -85], wattsOf),
  receivers: [
    { receiver: 'lit', withoutW: wattsOf(-60), withW: wattsOf(-60) },
    { receiver: 'shaded', withoutW: wattsOf(-95), withW: wattsOf(-72) },
    { receiver: 'hidden', withoutW: 0, withW: wattsOf(-99) },
  ],
  outlinesM: new Float64Array(),
  ...changes,
});
