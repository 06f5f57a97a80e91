import { Menu, type MenuItemConstructorOptions as Item, type WebContents } from 'electron';
import { type CommandEntry, type CommandId, COMMANDS, MENUS } from '../../../src-shared/api/commands.ts';

const SEPARATOR: Item = { type: 'separator' };
/** On macOS these keys work only by way of the menu. */
const CLIPBOARD: Item[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }];
const VIEW: Item[] = [{ role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'resetZoom' }, { role: 'togglefullscreen' }];

/**
 * The page handles every shortcut itself. Windows and Linux only show it beside the item. macOS cannot do that, but
 * it gives the menu only the keys on which the page has not called preventDefault. Either way a key acts once.
 */
export function setMenus(page: WebContents, send: (command: CommandId) => void): void {
  const isMac = process.platform === 'darwin';
  const itemOf = (id: CommandId): Item => {
    const { label, shortcut }: CommandEntry = COMMANDS[id];
    return {
      id,
      label,
      accelerator: shortcut,
      registerAccelerator: false,
      click(_item, _window, { triggeredByAccelerator, metaKey }) {
        // The page lets ⌘Z pass when it is meant for the text in a field.
        if (isMac && triggeredByAccelerator && metaKey && (id === 'undo' || id === 'redo')) page[id]();
        else send(id);
      },
    };
  };
  const menus = MENUS.map(({ label, groups }): Item => {
    const items = groups.map((group) => group.map(itemOf));
    if (label === 'File') items.push([{ role: isMac ? 'close' : 'quit' }]);
    if (label === 'Edit') items.splice(1, 0, CLIPBOARD);
    if (label === 'View') items.push(VIEW);
    const submenu = items.flatMap((group, place) => (place === 0 ? group : [SEPARATOR, ...group]));
    return { label: isMac ? label : `&${label}`, submenu };
  });
  if (isMac) {
    menus.unshift({ role: 'appMenu' });
    menus.splice(-1, 0, { role: 'windowMenu' });
  }
  Menu.setApplicationMenu(Menu.buildFromTemplate(menus));

  page.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (isEditable || selectionText) Menu.buildFromTemplate(isEditable ? CLIPBOARD : [{ role: 'copy' }]).popup();
  });
}
