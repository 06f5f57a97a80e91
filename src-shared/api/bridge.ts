// What a host carries between the renderer and the service.

import type { CommandId } from './commands.ts';
import type { Arguments, MethodName, Results } from './methods.ts';
import type { ProjectStatus } from './project.ts';

export interface Failure {
  /** `input`: the user can mend it. `cancelled`: they asked for it. `fault`: anything else. */
  kind: 'input' | 'cancelled' | 'fault';
  /** For people, and may have several lines. */
  message: string;
}

/** A value, since Electron's IPC keeps only the message of a thrown error. */
export type Reply<T> = { ok: true; value: T } | { ok: false; failure: Failure };

export type ServiceEvent =
  | { kind: 'progress'; jobId: string; fraction: number; step: string }
  /** A kept run has ended, however it went. It is for a page that was loaded while the run was under way. */
  | { kind: 'runEnded'; jobId: string; status: ProjectStatus | null }
  /** From the native menu. */
  | { kind: 'command'; command: CommandId }
  /** From the desktop, or a second start of the app. */
  | { kind: 'openRequested'; path: string }
  /** The window is closing with unsaved work. The renderer asks, and then calls `quit` or does nothing. */
  | { kind: 'quitRequested' }
  /** Browser host only: it has stopped, or another tab has taken over. */
  | { kind: 'disconnected'; message: string };

/** Electron's preload puts one on `window.reradia`. In a browser the renderer makes one over a WebSocket. */
export interface Bridge {
  call<M extends MethodName>(method: M, args: Arguments<M>): Promise<Reply<Results[M]>>;
  onEvent(listener: (event: ServiceEvent) => void): void;
}
