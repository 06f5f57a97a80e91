// The menus. Electron builds its native menu from these, and the renderer its own menu bar and its shortcuts.

export interface CommandEntry {
  label: string;
  /** In Electron's notation. */
  shortcut?: string;
}

export const COMMANDS = {
  newProject: { label: 'New project', shortcut: 'CmdOrCtrl+Alt+N' },
  openProject: { label: 'Open project…', shortcut: 'CmdOrCtrl+O' },
  save: { label: 'Save', shortcut: 'CmdOrCtrl+S' },
  saveAs: { label: 'Save as…', shortcut: 'CmdOrCtrl+Shift+S' },
  importScenario: { label: 'Import scenario JSON…', shortcut: 'CmdOrCtrl+I' },
  importFromProject: { label: 'Bring in from another project…' },
  importFootprints: { label: 'Import footprints…' },
  exportScenario: { label: 'Export scenario JSON…', shortcut: 'CmdOrCtrl+E' },
  exportReport: { label: 'Export PDF report…', shortcut: 'CmdOrCtrl+P' },
  closeProject: { label: 'Close project' },
  undo: { label: 'Undo', shortcut: 'CmdOrCtrl+Z' },
  redo: { label: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z' },
  rename: { label: 'Rename', shortcut: 'F2' },
  duplicate: { label: 'Duplicate', shortcut: 'CmdOrCtrl+D' },
  remove: { label: 'Delete' },
  compareScenarios: { label: 'Compare scenarios…' },
  run: { label: 'Run all studies', shortcut: 'CmdOrCtrl+Enter' },
  runStudy: { label: 'Run this study', shortcut: 'CmdOrCtrl+Shift+Enter' },
  cancel: { label: 'Cancel run', shortcut: 'CmdOrCtrl+.' },
  togglePreview: { label: 'Live preview on or off' },
  showScene: { label: 'Scene', shortcut: 'Alt+1' },
  showResults: { label: 'Results', shortcut: 'Alt+2' },
  showJson: { label: 'JSON', shortcut: 'Alt+3' },
  toggleTheme: { label: 'Light or dark theme' },
  checkTheModel: { label: 'Tutorial: Check the model' },
  designABoard: { label: 'Tutorial: Design a board' },
  coverAStreet: { label: 'Tutorial: Cover a street' },
  about: { label: 'Shortcuts and version', shortcut: 'F1' },
} satisfies Record<string, CommandEntry>;

export type CommandId = keyof typeof COMMANDS;

/** Each menu's groups stand between separators. */
export const MENUS: { label: string; groups: CommandId[][] }[] = [
  {
    label: 'File',
    groups: [
      ['newProject', 'openProject'],
      ['save', 'saveAs'],
      ['importScenario', 'importFromProject', 'importFootprints'],
      ['exportScenario', 'exportReport'],
      ['closeProject'],
    ],
  },
  { label: 'Edit', groups: [['undo', 'redo'], ['rename', 'duplicate', 'remove'], ['compareScenarios']] },
  { label: 'Run', groups: [['run', 'runStudy', 'cancel'], ['togglePreview']] },
  { label: 'View', groups: [['showScene', 'showResults', 'showJson'], ['toggleTheme']] },
  { label: 'Help', groups: [['checkTheModel', 'designABoard', 'coverAStreet'], ['about']] },
];
