import type { CellChannel, CellSettings } from '../../src-shared/results/types.ts';
import type { CellForm, ChannelForm } from '../../src-shared/tables/cell-forms.ts';

export function cellSettingsFile(_settings: CellSettings, _form: CellForm): Uint8Array {
  throw new Error('UNBUILT');
}

export function cellChannelFile(_channel: CellChannel, _form: ChannelForm): Uint8Array {
  throw new Error('UNBUILT');
}
