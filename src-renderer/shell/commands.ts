// What each menu item and shortcut does, and when it can.

import type { CommandId } from '../../src-shared/api/commands.ts';
import { openDialogs, showDialog, toast } from '../dialogs/dialogs.ts';
import { newScenario } from '../editing/starters.ts';
import DifferencesDialog from '../project/DifferencesDialog.vue';
import { exportScenario, importFromProject, importScenario } from '../project/exchange.ts';
import { closeProject, newProject, openProject, save } from '../project/files.ts';
import { duplicateSelected, removeSelected } from '../project/items.ts';
import { useProject } from '../project/project.ts';
import { exportReport } from '../runs/report.ts';
import { useRuns } from '../runs/runs.ts';
import { importFootprints } from '../site/import-footprints.ts';
import { openTutorial } from '../tutorials/tutorials.ts';
import AboutDialog from './AboutDialog.vue';
import { useLayout } from './layout.ts';
import { useSession } from './session.ts';

interface Command {
  run: () => unknown;
  needs?: () => boolean;
}

const hasProject = (): boolean => useProject().status !== null;
const hasScenario = (): boolean => useProject().active !== undefined;
/** Of a site's parts, only walls and buildings have one. */
const hasName = (): boolean => useProject().selection[0] !== 'site' || useProject().selection.length > 2;
const canRun = (): boolean => hasScenario() && useRuns().running === null;

/** Fields take their text on Enter or on leaving. A command must see what is being typed, too. */
export function commitTyping(): void {
  document.activeElement?.dispatchEvent(new Event('commit', { bubbles: true }));
}

/** False, after showing why, where the scenario has errors. */
function isReady(): boolean {
  const { isRunnable, problems } = useProject();
  if (isRunnable) return true;
  useLayout().areMessagesOpen = true;
  toast(`The scenario cannot run until its ${problems.length > 1 ? 'errors are' : 'error is'} mended.`);
  return false;
}

function run(studyId?: string): void {
  if (isReady()) void useRuns().run(studyId === undefined ? undefined : [studyId]);
}

function rename(): void {
  const { selection } = useProject();
  if (useRuns().pinned) document.querySelector<HTMLInputElement>('[data-run-label]')?.select();
  else
    void useLayout()
      .reveal([...selection, selection.length > 0 ? 'id' : 'name'])
      .then(() => (document.activeElement as Partial<HTMLInputElement> | null)?.select?.());
}

function remove(): void {
  const runs = useRuns();
  if (runs.pinned) void runs.remove(runs.pinned);
  else void removeSelected();
}

const ACTIONS: Record<CommandId, Command> = {
  newProject: { run: () => newProject(newScenario('Scenario')) },
  openProject: { run: () => openProject() },
  save: { run: () => save(), needs: hasProject },
  saveAs: { run: () => save(true), needs: hasProject },
  importScenario: { run: () => importScenario() },
  importFromProject: { run: importFromProject, needs: hasProject },
  importFootprints: { run: importFootprints, needs: hasScenario },
  exportScenario: { run: exportScenario, needs: hasScenario },
  exportReport: { run: () => (useRuns().pinned !== undefined || isReady()) && exportReport(), needs: canRun },
  closeProject: { run: closeProject, needs: hasProject },
  undo: { run: () => useProject().undo(), needs: () => useProject().canUndo },
  redo: { run: () => useProject().redo(), needs: () => useProject().canRedo },
  rename: { run: rename, needs: () => hasScenario() && (useRuns().pinned !== undefined || hasName()) },
  duplicate: { run: duplicateSelected, needs: () => hasScenario() && !useRuns().pinned },
  remove: { run: remove, needs: hasScenario },
  compareScenarios: { run: () => showDialog(DifferencesDialog), needs: () => useProject().scenarios.length > 1 },
  run: { run: () => run(), needs: canRun },
  runStudy: { run: () => run(useLayout().studyId), needs: () => canRun() && useLayout().studyId !== undefined },
  cancel: { run: () => useRuns().cancel(), needs: () => useRuns().running !== null },
  togglePreview: { run: () => useSession().prefer({ livePreview: !useSession().preferences.livePreview }) },
  showScene: { run: () => useLayout().show('scene'), needs: hasScenario },
  showResults: { run: () => useLayout().show('firstResult'), needs: hasScenario },
  showJson: { run: () => useLayout().show('json'), needs: hasScenario },
  toggleTheme: { run: () => useSession().prefer({ theme: useSession().isDark ? 'light' : 'dark' }) },
  checkTheModel: { run: () => (openTutorial.value = 'checkTheModel') },
  designABoard: { run: () => (openTutorial.value = 'designABoard') },
  coverAStreet: { run: () => (openTutorial.value = 'coverAStreet') },
  about: { run: () => showDialog(AboutDialog) },
};

export const isEnabled = (id: CommandId): boolean => ACTIONS[id].needs?.() ?? true;

export function runCommand(id: CommandId): void {
  if (openDialogs.length > 0 || useSession().farewell) return;
  commitTyping();
  if (isEnabled(id)) ACTIONS[id].run();
}
