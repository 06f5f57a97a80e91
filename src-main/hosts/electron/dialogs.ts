import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type BrowserWindow, dialog } from 'electron';
import { PROJECT_EXTENSION } from '../../../src-shared/api/project.ts';
import { writeWhole } from '../../export/write-whole.ts';
import { EXPORT_FORMATS, type Host } from '../../service/host.ts';

const PROJECT_LABEL = 'Reradia project';

/** Whether the user chose `yes`. Enter and Escape both choose `no`. */
export async function confirm(
  window: BrowserWindow,
  { message, detail, yes, no }: Record<'message' | 'detail' | 'yes' | 'no', string>,
): Promise<boolean> {
  const options = { message, detail, buttons: [no, yes], defaultId: 0, cancelId: 0, noLink: true };
  return (await dialog.showMessageBox(window, { type: 'warning', ...options })).response === 1;
}

async function chooseTarget(
  window: BrowserWindow,
  defaultPath: string,
  label: string,
  extension: string,
): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath,
    filters: [{ name: label, extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return null;
  if (filePath.toLowerCase().endsWith(`.${extension}`)) return filePath;
  // Linux does not add the extension, so its dialog has not asked about this file.
  const path = `${filePath}.${extension}`;
  const question = { message: `Replace ${basename(path)}?`, detail: `${path} already exists.` };
  return !existsSync(path) || (await confirm(window, { ...question, yes: 'Replace', no: 'Cancel' })) ? path : null;
}

export const fileDialogs = (window: BrowserWindow): Required<Pick<Host, 'choosePath' | 'deliver'>> => ({
  async choosePath(purpose, defaultPath) {
    if (purpose === 'save') return chooseTarget(window, defaultPath, PROJECT_LABEL, PROJECT_EXTENSION);
    const { filePaths } = await dialog.showOpenDialog(window, {
      defaultPath,
      filters: [{ name: PROJECT_LABEL, extensions: [PROJECT_EXTENSION] }],
      properties: ['openFile'],
    });
    return filePaths[0] ?? null;
  },
  async deliver({ name, format, pieces }, folder) {
    const path = await chooseTarget(window, join(folder, name), EXPORT_FORMATS[format].label, format);
    if (path === null) return null;
    await writeWhole(path, pieces);
    return { savedTo: path };
  },
});
