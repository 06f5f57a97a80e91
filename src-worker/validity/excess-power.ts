import { formatPercent, listOf, quoted } from '../../src-shared/format.ts';
import { exceedsBudget } from '../../src-shared/results/audit.ts';
import type { PowerAudit, Warning } from '../../src-shared/results/types.ts';
import { powerShares } from '../../src-shared/scenario/budget.ts';
import type { KeyPath } from '../../src-shared/scenario/problem.ts';
import type { Surface } from '../../src-shared/scenario/surface.ts';
import type { LitAperture } from '../cells/illuminate.ts';

/** The four factors below multiply to the excess, so at least one is over this. */
const NOTICEABLE = 1.012;

interface Cause {
  factor: number;
  text: string;
  key: string;
}

/** Follows the power from the budget to the far field, and finds at which steps it grows. */
function causesOf(surface: Surface, aperture: LitAperture, power: PowerAudit, reciprocalW: () => number): Cause[] {
  const { panel, wavelengthM, incidentW, settingsW, apertureW } = aperture;
  const shares = powerShares(surface.budget);
  const separateW = shares.reradiated * settingsW + shares.specular * incidentW;
  // Up to λ/2 a reciprocal panel cannot gain from its grid, so what it gains above that is the pitch's doing.
  const isSparse = Math.max(panel.pitchUM, panel.pitchVM) > 0.51 * wavelengthM;
  const isPublished = surface.radiation === 'huygens';
  const gridW = isPublished ? Math.max(apertureW, isSparse ? reciprocalW() : 0) : power.reradiatedW;
  const hasGain = surface.modes.some(
    ({ profile }) => profile.type === 'matrix' && profile.magnitude?.some((row) => row.some((value) => value > 1)),
  );
  return [
    {
      factor: separateW / power.budgetW,
      text: hasGain ? 'its matrix has magnitudes above 1' : 'its beams overlap, and add as fields',
      key: 'modes',
    },
    {
      factor: apertureW / separateW,
      text: 'its beam leaves along its own parasitic reflection, and the two add as fields',
      key: 'budget',
    },
    {
      factor: gridW / apertureW,
      text: 'its pitch is over half a wavelength, so grating lobes carry extra power',
      key: 'pitchM',
    },
    {
      factor: power.reradiatedW / gridW,
      text: 'the published model (radiation "huygens") keeps the budget only for plain specular reflection, which radiation "reciprocal" cures',
      key: 'radiation',
    },
  ];
}

export function* excessPowerWarnings(
  surface: Surface,
  path: KeyPath,
  aperture: LitAperture,
  power: PowerAudit,
  reciprocalW: () => number,
): Iterable<Warning> {
  if (!exceedsBudget(power)) return;
  const causes = causesOf(surface, aperture, power, reciprocalW)
    .filter((cause) => cause.factor > NOTICEABLE)
    .sort((a, b) => b.factor - a.factor);
  yield {
    message:
      `Surface ${quoted(surface.id)} reradiates ${formatPercent(power.reradiatedW / power.incidentW)} of the power from ${quoted(power.transmitter)}, ` +
      `but its budget allows ${formatPercent(power.budgetW / power.incidentW)}, so its fields are too strong. ` +
      `Cause: ${listOf(
        causes.map((cause) => cause.text),
        'and',
      )}.`,
    path: [...path, ...causes.slice(0, 1).map((cause) => cause.key)],
  };
}
