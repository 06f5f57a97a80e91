// A side's cell matrix, in and out, and its channel.

import { ClipboardCopy, FileDigit, FileSpreadsheet } from '@lucide/vue';
import type { Arguments } from '../../src-shared/api/methods.ts';
import { hexOfStates } from '../../src-shared/cells/hex.ts';
import { stateKey } from '../../src-shared/cells/state-key.ts';
import { stateCountOf } from '../../src-shared/cells/heatmap.ts';
import { plural } from '../../src-shared/format.ts';
import type { CellSettings } from '../../src-shared/results/types.ts';
import { surfaceOf } from '../../src-shared/scenario/lookup.ts';
import {
  CELL_FORM_INFO,
  CELL_FORMS,
  type CellForm,
  cellFormFault,
  CHANNEL_FORMS,
  type ChannelForm,
} from '../../src-shared/tables/cell-forms.ts';
import { attempt, toast } from '../dialogs/dialogs.ts';
import { listAt, setValue } from '../editing/edits.ts';
import { withFile } from '../editing/held-files.ts';
import { attachFiles, chooseFiles } from '../project/attachments.ts';
import { receive } from '../project/exchange.ts';
import { useProject } from '../project/project.ts';
import type { Shown } from '../runs/shown.ts';
import { call } from '../service/client.ts';
import { useLayout } from '../shell/layout.ts';
import type { Action } from '../ui/action.ts';
import { copyText } from '../ui/clipboard.ts';
import { withSideProfile } from './stroke.ts';

const CHANNEL_TITLES: Record<ChannelForm, string> = { npy: 'NumPy', mat: 'MATLAB', csv: 'CSV' };

const FORM_HELP: Partial<Record<CellForm, string>> = {
  'states-csv': 'The control pattern: the top row first, seen from the front.',
};

const IMPORTS = {
  states: ['States…', 'Counted from 0: CSV, text, .npy, or an OpenSourceRIS hex string.'],
  phaseDeg: ['Phases in degrees…', 'CSV, text or .npy.'],
  phaseRad: ['Phases in radians…', 'CSV, text or .npy.'],
  complex: ['Complex values…', 'Γ of each cell: CSV, text or .npy.'],
} as const;

const requestFor = ({ scenario, value }: Shown<CellSettings>, surfaceId: string): Arguments<'previewCells'> => ({
  jobId: crypto.randomUUID(),
  draft: scenario,
  surfaceId,
  side: value.side,
});

function stateKeyExport({ scenario }: Shown<CellSettings>, surfaceId: string, values: Float64Array): Action {
  const name = [scenario.name, `${surfaceId} key`].filter(Boolean).join(' - ');
  return {
    label: 'Key to the states (CSV)',
    help: 'Which file, magnitude and phase each number stands for.',
    icon: FileSpreadsheet,
    run: () =>
      attempt('The key was not exported', async () => {
        const columns = stateKey(surfaceOf(scenario, surfaceId).cell, values);
        receive(await call('exportTable', { name, columns, style: 'comma' }));
      }),
  };
}

const hexCopy = (states: ArrayLike<number>): Action => ({
  label: 'Copy hex',
  help: 'To the clipboard, the top left cell first.',
  icon: ClipboardCopy,
  run: () =>
    attempt('The hex string was not copied', () => {
      copyText(hexOfStates(states));
      toast(`Copied the states of ${plural(states.length, 'cell')} as hex.`);
      return Promise.resolve();
    }),
});

/** Forms for states are left out where there are none. Any other that would lose something is shown with the reason. */
export function cellExports(shown: Shown<CellSettings>, surfaceId: string): Action[] {
  function fileOf(form: CellForm): Action {
    const fault = cellFormFault(shown.value, form);
    const { title, extension } = CELL_FORM_INFO[form];
    return {
      label: title,
      help: fault ?? FORM_HELP[form],
      disabled: fault !== undefined,
      icon: extension === 'csv' ? FileSpreadsheet : FileDigit,
      run: () =>
        attempt('The cells were not exported', async () =>
          receive(await call('exportCells', { ...requestFor(shown, surfaceId), form })),
        ),
    };
  }
  const { discrete } = shown.value;
  const ofValues = CELL_FORMS.filter((form) => CELL_FORM_INFO[form].values !== 'states').map(fileOf);
  if (!discrete) return ofValues;
  const hex = fileOf('hex');
  return [
    fileOf('states-csv'),
    stateKeyExport(shown, surfaceId, discrete.values),
    fileOf('states-npy'),
    hex,
    ...(hex.disabled ? [] : [hexCopy(discrete.states)]),
    ...ofValues,
  ];
}

export function channelExports(shown: Shown<CellSettings>, surfaceId: string): Action[] {
  const { transmitters, receivers } = shown.scenario;
  return transmitters.flatMap(({ id }) =>
    CHANNEL_FORMS.map((form, place) => ({
      label: `Each cell’s channel${transmitters.length > 1 ? ` from ${id}` : ''} (${CHANNEL_TITLES[form]})`,
      help: place > 0 ? undefined : receivers.length > 0 ? 'Transmitter → cell → receiver.' : 'Add a receiver first.',
      icon: form === 'csv' ? FileSpreadsheet : FileDigit,
      disabled: receivers.length === 0,
      run: () =>
        attempt('The channel was not exported', async () =>
          receive(await call('exportChannel', { ...requestFor(shown, surfaceId), transmitterId: id, form })),
        ),
    })),
  );
}

/** The file becomes the side's one profile. Its field is then shown, since that tells of any fault in the file. */
export function matrixImports(settings: CellSettings, surfaceId: string): Action[] {
  const project = useProject();
  async function importAs(values: string): Promise<void> {
    const [file] = await chooseFiles('matrix');
    const { scenario } = project;
    if (!file || !scenario) return;
    const surface = surfaceOf(scenario, surfaceId);
    const path = ['surfaces', scenario.surfaces.indexOf(surface), 'modes'];
    let place = 0;
    const filePath = () => [...path, place, 'profile', 'file'];
    const isAdded = await attachFiles([file], ({ draft, files }, [held]) => {
      const profile = { type: 'matrix', values };
      const modes = withSideProfile(listAt(draft, path), surface, settings.side, profile);
      place = modes.findIndex((mode) => (mode as { profile?: unknown }).profile === profile);
      return withFile({ draft: setValue(draft, path, modes), files }, filePath(), held!);
    });
    if (isAdded) await useLayout().reveal(filePath());
  }
  return Object.entries(IMPORTS).map(([values, [label, help]]) => {
    const disabled = values === 'states' && stateCountOf(settings) === 0;
    return {
      label,
      help: disabled ? 'Give the surface discrete cells first.' : help,
      disabled,
      run: () => attempt('The matrix was not imported', () => importAs(values)),
    };
  });
}
