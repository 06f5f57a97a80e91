const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Cleans up, then dies of the same signal, so that a shell loop around the command stops too. */
export function onInterrupt(cleanUp: () => void): void {
  const stop = (signal: NodeJS.Signals): void => {
    try {
      cleanUp();
    } finally {
      for (const name of SIGNALS) process.off(name, stop);
      process.kill(process.pid, signal);
    }
  };
  for (const name of SIGNALS) process.on(name, stop);
}
