import { type CommandEntry, type CommandId, COMMANDS } from '../../src-shared/api/commands.ts';

const IS_MAC = navigator.userAgent.includes('Macintosh');

const shortcutOf = (id: CommandId): string | undefined => (COMMANDS[id] as CommandEntry).shortcut;

/** As this system writes it. */
export function shortcutLabel(id: CommandId): string {
  const shortcut = shortcutOf(id) ?? '';
  return IS_MAC
    ? shortcut.replace('CmdOrCtrl+', '⌘').replace('Alt+', '⌥').replace('Shift+', '⇧')
    : shortcut.replace('CmdOrCtrl', 'Ctrl');
}

export const withShortcut = (id: CommandId): string => `${COMMANDS[id].label} (${shortcutLabel(id)})`;

/** By the character where it is a Latin one, and by the key's place on other layouts. */
function keyName({ key, code }: KeyboardEvent): string {
  return /^([a-z\d.]|\w{2,})$/i.test(key) && key !== 'Dead'
    ? key.toUpperCase()
    : code.replace(/^(Key|Digit)/, '').toUpperCase();
}

export function commandOfKey(event: KeyboardEvent): CommandId | undefined {
  // AltGr, which types letters on many layouts, counts as Ctrl+Alt on Windows.
  if (event.getModifierState('AltGraph')) return undefined;
  const pressed = [
    (IS_MAC ? event.metaKey : event.ctrlKey) && 'CMDORCTRL',
    event.altKey && 'ALT',
    event.shiftKey && 'SHIFT',
    keyName(event),
  ]
    .filter(Boolean)
    .join('+');
  if (pressed === 'CMDORCTRL+Y') return 'redo';
  return (Object.keys(COMMANDS) as CommandId[]).find((id) => shortcutOf(id)?.toUpperCase() === pressed);
}
