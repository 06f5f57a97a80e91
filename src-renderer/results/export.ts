import { FileImage, FileSpreadsheet, Spline } from '@lucide/vue';
import type { Arguments, Delivery } from '../../src-shared/api/methods.ts';
import { paintPicture } from '../../src-shared/charts/paint.ts';
import type { Picture } from '../../src-shared/charts/picture.ts';
import { pictureSvg } from '../../src-shared/charts/svg.ts';
import { LIGHT_THEME } from '../../src-shared/charts/theme.ts';
import { attempt } from '../dialogs/dialogs.ts';
import { receive } from '../project/exchange.ts';
import { call } from '../service/client.ts';
import type { Action } from '../ui/action.ts';

const PIXEL_RATIO = 2;

async function pngBytes(picture: Picture): Promise<Uint8Array<ArrayBuffer>> {
  const kit = {
    createCanvas: (width: number, height: number) => Object.assign(document.createElement('canvas'), { width, height }),
    createImage: (bytes: Uint8ClampedArray<ArrayBuffer>, width: number, height: number) =>
      new ImageData(bytes, width, height),
  };
  const blob = await new Promise<Blob | null>((resolve) =>
    paintPicture(kit, picture, LIGHT_THEME, PIXEL_RATIO).toBlob(resolve),
  );
  if (!blob) throw new Error('The picture is too large.');
  return new Uint8Array(await blob.arrayBuffer());
}

/** Light in either theme, since they go into documents. */
export function pictureActions(name: string, picture: () => Picture): Action[] {
  const save = (format: 'png' | 'svg') => () =>
    attempt('The picture was not exported', async () => {
      const bytes =
        format === 'png' ? await pngBytes(picture()) : new TextEncoder().encode(pictureSvg(picture(), LIGHT_THEME));
      receive(await call('exportBytes', { name, format, bytes }));
    });
  return [
    { label: 'PNG', help: 'A picture of this view.', icon: FileImage, run: save('png') },
    { label: 'SVG', help: 'The same, as vectors.', icon: Spline, run: save('svg') },
  ];
}

type CsvStyle = Arguments<'exportCsv'>['style'];

/** Without a way to export they are shown, but cannot be chosen. */
export function csvActions(exportAs: ((style: CsvStyle) => Promise<Delivery>) | undefined, title = 'CSV'): Action[] {
  const action = (label: string, help: string, style: CsvStyle): Action => ({
    label,
    help: exportAs ? help : 'Run the study first: this preview is coarse.',
    icon: FileSpreadsheet,
    disabled: !exportAs,
    run: () => exportAs && attempt('The table was not exported', async () => receive(await exportAs(style))),
  });
  return [
    action(title, 'Commas and decimal points.', 'comma'),
    action(`${title} for European Excel`, 'Semicolons and decimal commas.', 'semicolon'),
  ];
}

export const tableActions = (
  name: string,
  columns: () => Arguments<'exportTable'>['columns'],
  title?: string,
): Action[] => csvActions((style) => call('exportTable', { name, columns: columns(), style }), title);
