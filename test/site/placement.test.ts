import { expect, test } from 'vitest';
import { answer } from '../../src-worker/requests.ts';
import { load } from '../support/load.ts';
import { antenna, block, GROUND, inSite, LINK, mapStudy, panel, pointsStudy, wall } from '../support/scenes.ts';
import { alone, solve } from '../support/solve.ts';

const wallAt = (x, more = {}) => wall([x, -50], [x, 50], { id: 'wall', ...more });
const BLOCK = block('block', [-9, -50], [0, 50], 30);
const linkIn = (site, more = {}) =>
  inSite(site, [5, 1, 3], { receivers: [{ id: 'rx', position: [8, -2, 2] }], ...more });
const messagesOf = (input, study = LINK) =>
  solve(input, study)
    .warnings.map(({ message }) => message)
    .join('\n');

test('an antenna exactly in a wall is told which side it counts as on', () => {
  const [level] = solve(linkIn({ walls: [wallAt(5)] }), LINK).data.rows;
  expect(level.directW).toBeGreaterThan(0);
  expect(messagesOf(linkIn({ walls: [wallAt(5)] }))).toMatch(
    /^Transmitter "tx" lies exactly in the wall "wall", and counts as on its \+x side/,
  );
  expect(messagesOf(linkIn({ walls: [wallAt(8, { from: [8, 50], to: [8, -50] })] }))).toMatch(
    /Receiver "rx" lies exactly in the wall "wall", and counts as on its \+x side/,
  );
  expect(messagesOf(linkIn({ walls: [wallAt(4.999)] }))).toBe('');
});

test.each([
  [[0.002, 0, 3], [1, 0, -0.1], /"ris" cuts through "block"/],
  [[0.002, 0, 3], [1, 0, -0.08], /^$/],
  [[0.05, 0, 3], [1, 0, -0.1], /^$/],
  [[0.002, 0, 0.2], [1, 0, 0], /"ris" cuts through the ground/],
])('a panel at %j that faces %j is warned of if a wall cuts it', (center, normal, message) =>
  expect(messagesOf(linkIn({ buildings: [BLOCK], ground: GROUND }, { surfaces: [panel({ center, normal })] }))).toMatch(
    message,
  ),
);

test('a wall under the ground is warned of', () => {
  const ground = { heightM: 1, material: 'concrete' };
  expect(messagesOf(linkIn({ ground, walls: [wallAt(0, { heightM: 1 })] }))).toMatch(
    /"wall" lies wholly under the ground/,
  );
  expect(messagesOf(linkIn({ ground, walls: [wallAt(0, { heightM: 2 })] }))).toBe('');
});

test('a level that no ray contributes to is warned of, though diffuse power reaches it', () => {
  const site = {
    ground: { heightM: 0, material: 'concrete', scattering: 0.3 },
    buildings: [BLOCK],
    diffraction: false,
  };
  const input = linkIn(site, { receivers: [{ id: 'rx', position: [-15, 45, 2] }] });
  expect(solve(input, LINK).data.rows[0].diffuseW).toBeGreaterThan(0);
  expect(messagesOf(input)).toMatch(/finds no ray to "rx".*overstated/);
  const coverage = { ...mapStudy({ center: [-15, 45, 2], sizeM: [2, 2], pixels: [2, 2] }), type: 'coverage' };
  expect(messagesOf(input, coverage)).toMatch(/or only a diffuse one, to 4 of its points[^]*finds no ray to "rx"/);
});

test('a field study of no path names the key', () =>
  expect(messagesOf(linkIn({ walls: [wallAt(0)] }), pointsStudy([[3, 0, 1]]))).toMatch(
    /Add "direct" and "site" to its paths/,
  ));

test.each([
  [['site'], undefined, [panel()], /only the paths by way of a site, and there is none. Add "surface" and "direct"/],
  [['surface', 'site'], {}, [], /by way of surfaces and a site, and there is none. Add "direct" to/],
  [['surface'], { ground: GROUND }, [], /by way of surfaces, and there is none. Add "direct" and "site"/],
  [['surface', 'site'], { ground: GROUND }, [], /^$/],
])('the paths %j in the site %j say where they have no field', (paths, site, surfaces, message) =>
  expect(messagesOf(inSite(site, [5, 1, 3], { surfaces }), pointsStudy([[8, 0, 2]], { paths }))).toMatch(message),
);

// The panel at the origin faces +x, and the transmitter stands at (20, 0, 0). The screen's edge is at y = 0.
const screen = (fromY, more = {}) => wall([10, fromY], [10, 5], { id: 'screen', baseM: -5, ...more });
const SIDE = wall([1, -9], [30, -9], { id: 'side', baseM: -5 });
test.each([
  [[SIDE], /^$/],
  [[screen(-2)], /^No cell of "ris" sees the transmitter "tx"[^\n]*$/],
  [
    [screen(-2), SIDE],
    /^Surface "ris" is hidden from the transmitter "tx", and is lit only by reflection from "side"\./,
  ],
  [[screen(-2, { thicknessM: 0.1 })], /^Surface "ris" is hidden .* lit only through "screen"\./],
  [[screen(0)], /^Surface "ris" is partly hidden: 50.0% of its cells see/],
])('a hidden panel is warned of alike by the audit and by a study (%#)', (walls, message) => {
  const input = linkIn(
    { walls },
    { transmitters: [antenna([20, 0, 0])], surfaces: [panel({ radiation: 'reciprocal' })] },
  );
  const { warnings } = answer(alone, 'audit', { scenario: load(input) });
  const said = warnings.map(({ message }) => message).join('\n');
  expect(said).toMatch(message);
  expect(messagesOf(input)).toContain(said);
});
