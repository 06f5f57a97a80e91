import { formatPercent, listOf, quoted } from '../../src-shared/format.ts';
import { at, sum } from '../../src-shared/math/arrays.ts';
import { exceedsBudget, gapToBudget } from '../../src-shared/results/audit.ts';
import type { PowerAudit, Warning } from '../../src-shared/results/types.ts';
import { powerShares } from '../../src-shared/scenario/budget.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import type { LitAperture } from '../cells/illuminate.ts';
import { activeStates, asksForGain } from './modes.ts';

/** The four factors below multiply to the excess, so at least one is over this. */
const NOTICEABLE = 1.012;

interface Cause {
  factor: number;
  text: string;
  advice: string;
  key: string;
}

/** Follows the power from the budget to the far field, and finds at which steps it grows. */
function causesOf(
  scenario: Scenario,
  surface: Surface,
  apertures: LitAperture[],
  power: PowerAudit,
  reciprocalW: () => number,
): Cause[] {
  const { panel, wavelengthM, incidentW } = at(apertures, 0);
  const settingsW = sum(apertures.map((side) => side.settingsW));
  const apertureW = sum(apertures.map((side) => side.apertureW));
  const shares = powerShares(surface.budget);
  const separateW = shares.reradiated * settingsW + shares.specular * incidentW;
  // Up to λ/2 a reciprocal panel cannot gain from its grid, so what it gains above that is the pitch's doing.
  const isSparse = Math.max(panel.pitchUM, panel.pitchVM) > 0.51 * wavelengthM;
  const isPublished = surface.radiation === 'huygens';
  const gridW = isPublished ? Math.max(apertureW, isSparse ? reciprocalW() : 0) : power.reradiatedW;
  const hasGain = surface.cell
    ? [...activeStates(scenario, surface)].length > 0
    : surface.modes.some(({ profile }) => asksForGain(profile));
  return [
    {
      factor: separateW / power.budgetW,
      text: hasGain
        ? `its ${surface.cell ? 'states have' : 'matrix has'} magnitudes above 1`
        : 'its beams overlap, and add as fields',
      advice: hasGain ? 'Scale them, unless the cells amplify.' : 'Merge the beams, or aim them further apart.',
      key: hasGain && surface.cell ? 'cell' : 'modes',
    },
    {
      factor: apertureW / separateW,
      text: 'its beam leaves along its own parasitic reflection, and the two add as fields',
      advice: 'For a mirror, set the reflectivity to 0 and give the loss as dissipation.',
      key: 'budget',
    },
    {
      factor: gridW / apertureW,
      text: 'its pitch is over half a wavelength, so grating lobes carry extra power',
      advice: 'Use more, smaller cells.',
      key: 'pitchM',
    },
    {
      factor: power.reradiatedW / gridW,
      text: 'the published model, Huygens, gains or loses power when it turns a beam',
      advice: `Beams' directions and widths hold. For their levels, set the radiation model to "reciprocal".`,
      key: 'radiation',
    },
  ];
}

export function* excessPowerWarnings(
  scenario: Scenario,
  surface: Surface,
  apertures: LitAperture[],
  power: PowerAudit,
  reciprocalW: () => number,
): Iterable<Warning> {
  if (!exceedsBudget(power)) return;
  const causes = causesOf(scenario, surface, apertures, power, reciprocalW)
    .filter((cause) => cause.factor > NOTICEABLE)
    .sort((a, b) => b.factor - a.factor);
  const texts = causes.map((cause) => cause.text);
  const advice = causes.map((cause) => cause.advice).join(' ');
  yield {
    message:
      `Surface ${quoted(surface.id)} reradiates ${formatPercent(power.reradiatedW / power.incidentW)} of the power from ${quoted(power.transmitter)}, ` +
      `but its budget allows ${formatPercent(power.budgetW / power.incidentW)}, so its fields are ${gapToBudget(power)} too strong on the whole. ` +
      `Cause: ${listOf(texts, 'and')}. ${advice}`,
    path: ['surfaces', scenario.surfaces.indexOf(surface), ...causes.slice(0, 1).map((cause) => cause.key)],
  };
}
