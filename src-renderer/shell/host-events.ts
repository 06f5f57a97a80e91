// From the keyboard, the desktop and the host, to commands.

import { attempt, openDialogs } from '../dialogs/dialogs.ts';
import { importScenario } from '../project/exchange.ts';
import { openProject, quit } from '../project/files.ts';
import { useProject } from '../project/project.ts';
import { useRuns } from '../runs/runs.ts';
import { IS_ELECTRON, onEvent } from '../service/client.ts';
import { commitTyping, runCommand } from './commands.ts';
import { useSession } from './session.ts';
import { commandOfKey } from './shortcuts.ts';

function onKey(event: KeyboardEvent): void {
  const command = commandOfKey(event);
  // Fields that are no part of the scenario keep the browser's undo.
  const hasOwnUndo = document.activeElement?.matches('dialog *, .toolbar input, [data-run-label]');
  if (!command || (hasOwnUndo && (command === 'undo' || command === 'redo'))) return;
  event.preventDefault();
  event.stopPropagation();
  runCommand(command);
}

export async function connect(): Promise<void> {
  const [session, project] = [useSession(), useProject()];
  const unlessAsking = (action: () => Promise<void>): void => {
    commitTyping();
    if (openDialogs.length === 0) void action();
  };
  onEvent('command', ({ command }) => runCommand(command));
  onEvent('openRequested', ({ path }) => unlessAsking(() => openProject(path)));
  onEvent('quitRequested', () => unlessAsking(quit));
  onEvent('disconnected', ({ message }) => (session.farewell = message));

  addEventListener('keydown', onKey, { capture: true });
  // The scene and the charts take a press without taking the focus.
  addEventListener('pointerdown', ({ target }) => target === document.activeElement || commitTyping(), {
    capture: true,
  });
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    unlessAsking(() => importScenario(files));
  });
  addEventListener('beforeunload', (event) => {
    commitTyping();
    if (!IS_ELECTRON && project.isUnsaved && !session.farewell) event.preventDefault();
  });

  await attempt('Reradia could not start', async () => {
    const start = await session.refresh();
    project.load(start.project);
    if (start.runningJobId !== null) useRuns().follow(start.runningJobId);
    if (start.pathToOpen !== null) await openProject(start.pathToOpen);
  });
}
