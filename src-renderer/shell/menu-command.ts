import type { CommandId } from '../../src-shared/api/commands.ts';
import { runCommand } from './commands.ts';

/** Runs a menu's choice once the menu has closed, so that it cannot take the focus back from a dialog or a field. */
export function useMenuCommand(): { choose: (id: CommandId) => void; runChosen: (closing: Event) => void } {
  let chosen: CommandId | undefined;
  return {
    choose: (id) => void (chosen = id),
    runChosen(closing) {
      if (!chosen) return;
      closing.preventDefault();
      runCommand(chosen);
      chosen = undefined;
    },
  };
}
