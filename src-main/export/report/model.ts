import { greatest, groups } from 'd3-array';
import type { Content } from 'pdfmake/interfaces.js';
import { listOf } from '../../../src-shared/format.ts';
import { type Accuracy, describeAccuracy, type Method } from '../../../src-shared/results/accuracy.ts';
import type { Radiation } from '../../../src-shared/scenario/surface.ts';
import type { ReportRun } from '../report-input.ts';
import { paragraph, section } from './blocks.ts';
import { FONT_SIZES } from './page.ts';
import { partsValidity } from './validity.ts';

const MODEL =
  "The Effective Roughness model, extended to reconfigurable surfaces with Huygens' principle by V. Degli-Esposti, " +
  'E. M. Vitucci and C. Pastore (University of Bologna, 2020). Each cell reflects a share ρ of the power that falls on ' +
  'it, S² of that diffusely, dissipates a share τ, and reradiates the rest, 1 − ρ − τ, with the phase that is set. The ' +
  "cells' coherent waves add as fields, and diffuse scattering adds in power.";

const RADIATION: Record<Radiation, string> = {
  huygens:
    'Huygens cells radiate as in the published model. It keeps the power budget for specular reflection only: a beam ' +
    'turned from an angle θ off the normal to another, θ′, carries cos θ′/cos θ times its share in TE polarization, and the ' +
    'inverse in TM. The power audit shows the effect.',
  reciprocal:
    "Reciprocal cells are Reradia's variant of the published model. They equal it at specular reflection, are exactly " +
    'reciprocal, and keep the power budget when a beam is steered.',
};

const VALIDITY =
  "The sum holds in a panel's near field, but not within a few wavelengths of its cells. Edge currents are left out, " +
  'so far side lobes are less certain than the main beam. Panels neither shade nor relay to each other.';

const CONVENTIONS =
  'Fields are peak values, so the power density is |E|²/2η; only levels in dBµV/m are RMS. Coordinates are (x,\u00a0y,\u00a0z) in ' +
  "metres, with z up. Azimuth counts from a surface's normal toward its right, seen from the front, and elevation toward " +
  "its top. The Fraunhofer distance is 2D²/λ, with D a panel's longer side. RCS is the radar cross-section of the " +
  'coherent field.';

const METHODS: Record<Method, string> = {
  fast: 'the fast method, which evaluates the sum over all cells to a set tolerance',
  reference: 'the reference method, a plain sum over all cells in double precision',
  direct: 'the direct method, a vectorised sum over all cells',
};

interface Used {
  id: string;
  method: Method;
  accuracy?: Accuracy;
}

function describeErrors(used: Used[]): string[] {
  const checked = used.flatMap(({ id, accuracy }) => (accuracy ? [{ id, accuracy }] : []));
  const worst = greatest(checked, ({ accuracy }) => accuracy.measuredError / accuracy.tolerance);
  if (!worst) return [];
  const lead =
    checked.length > 1 ? `Each study gives its error. The largest, in “${worst.id}”,` : `In “${worst.id}” the error`;
  return [
    'The fast method checks itself against the direct sum at a sample of points, the highest and the nearest among ' +
      `them. ${lead} was ${describeAccuracy(worst.accuracy)}. A field under the tolerance may be error alone, so no ` +
      'automatic scale of a field map in dB reaches below it.',
  ];
}

function describeMethods(used: Used[], isAutomatic: boolean): string {
  const byMethod = groups(used, ({ method }) => method);
  const parts = byMethod.map(([method, studies]) => {
    const ids = studies.map(({ id }) => `“${id}”`);
    return byMethod.length > 1 ? `${METHODS[method]} (${listOf(ids, 'and')})` : METHODS[method];
  });
  return `The results come from ${parts.join(', and from ')}.${isAutomatic ? ' The choice was automatic.' : ''}`;
}

export function modelSection(runs: Pick<ReportRun, 'scenario' | 'method'>[], used: Used[]): Content[] {
  const scenarios = runs.map(({ scenario }) => scenario);
  const kinds = [...new Set(scenarios.flatMap(({ surfaces }) => surfaces.map(({ radiation }) => radiation)))];
  const isAutomatic = runs.every(({ method }) => method === 'auto');
  const paragraphs = [
    ...(kinds.length > 0
      ? [
          { label: 'Model', value: MODEL },
          { label: 'Radiation', value: kinds.map((kind) => RADIATION[kind]).join(' ') },
          { label: 'Validity', value: VALIDITY },
        ]
      : []),
    ...partsValidity(scenarios),
    { label: 'Conventions', value: CONVENTIONS },
    ...(kinds.length > 0 && used.length > 0 ? [{ label: 'Method', value: describeMethods(used, isAutomatic) }] : []),
    ...describeErrors(used).map((value) => ({ label: 'Accuracy', value })),
  ];
  return section(
    'Model and method',
    paragraphs.map(({ label, value }) => ({
      headings: [],
      body: [{ ...paragraph([{ text: `${label}. `, bold: true }, { text: value }]), fontSize: FONT_SIZES.table }],
    })),
  );
}
