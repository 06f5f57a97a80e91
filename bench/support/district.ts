import { readFileSync } from 'node:fs';
import { installedFile } from '../../src-main/installation.ts';
import { type Scenario, type ScenarioInput, scenarioSchema } from '../../src-shared/scenario/schema.ts';

const crossing = JSON.parse(
  readFileSync(installedFile('resources/examples/street-crossing.json'), 'utf8'),
) as ScenarioInput;

const coverage = (sideM: number, pixels: number): ScenarioInput['studies'] => [
  {
    id: 'coverage',
    type: 'coverage',
    center: [0, 0, 1.5],
    uAxis: [1, 0, 0],
    vAxis: [0, 1, 0],
    sizeM: [sideM, sideM],
    pixels: [pixels, pixels],
  },
];

/** The example, with its 64 × 64 panel. */
export const streetCrossing = (pixels: number): Scenario =>
  scenarioSchema.parse({ ...crossing, studies: coverage(160, pixels) });

const PLOT_M = 45;

/** Spreads evenly from 0 to 1 for each of several irrational steps. */
const scattered = (index: number, step: number): number => (index * Math.sqrt(step)) % 1;

/**
 * Rough buildings, 9 to 30 m high and slightly askew, on the plots of a grid nearest to its middle crossing. The mast
 * stands in a street, and the panel on the corner that it faces. The map takes in the whole district.
 */
export function district(buildings: number, pixels: number, mastM: number): Scenario {
  const half = Math.ceil(Math.sqrt(buildings) / 2);
  const plots = Array.from({ length: 4 * half * half }, (_, at) => ({
    x: PLOT_M * ((at % (2 * half)) - half + 0.5),
    y: PLOT_M * (Math.floor(at / (2 * half)) - half + 0.5),
  })).sort((a, b) => Math.max(Math.abs(a.x), Math.abs(a.y)) - Math.max(Math.abs(b.x), Math.abs(b.y)));
  const blocks = plots.slice(0, buildings).map(({ x, y }, index) => {
    const isHost = x === PLOT_M / 2 && y === PLOT_M / 2;
    const turn = isHost ? 0 : 0.2 * (scattered(index, 2) - 0.5);
    const [east, north] = isHost ? [16, 18] : [10 + 6 * scattered(index, 3), 10 + 5 * scattered(index, 5)];
    const corner = (a: number, b: number): [number, number] => [
      x + a * east * Math.cos(turn) - b * north * Math.sin(turn),
      y + a * east * Math.sin(turn) + b * north * Math.cos(turn),
    ];
    return {
      id: `b${index}`,
      footprint: [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)],
      heightM: 9 + 21 * scattered(index, 7),
      material: index % 2 ? ('brick' as const) : ('concrete' as const),
      scattering: 0.3,
    };
  });
  return scenarioSchema.parse({
    ...crossing,
    transmitters: [{ id: 'mast', type: 'antenna', position: [-40, -3, mastM], powerDbm: 30 }],
    surfaces: [{ ...crossing.surfaces[0], center: [6.48, 7, 6] }],
    receivers: [],
    site: { ground: crossing.site?.ground, buildings: blocks },
    studies: coverage(2 * half * PLOT_M, pixels),
  });
}
