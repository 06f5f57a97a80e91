// Runs the steps of a preview one at a time, and stops one that is no longer wanted or holds up what is in sight.

import { ref } from 'vue';
import type { Scenario } from '../../src-shared/scenario/schema.ts';

/** During a drag, a first glance this young is left to finish, or none would ever be drawn. */
const GRACE_MS = 120;
/** A step that takes longer shows its progress. */
const PATIENCE_MS = 1000;

export interface Step {
  /** Equal for steps that compute the same. */
  key: string;
  isGlance: boolean;
  /** Whether it is still wanted for the scenario as it is now. */
  suits(now: Scenario | null): boolean;
  run(jobId: string): Promise<void>;
}

/** What is still to compute, in order. The rest is worked out only when it is asked for. */
export interface Steps {
  inSight: Step[];
  rest?: () => Step[];
}

interface Work {
  steps: () => Steps;
  scenario: () => Scenario | null;
  cancel: (jobId: string) => void;
  /** Nothing where the step was only cancelled. */
  faultOf: (error: unknown) => string | undefined;
}

export function createPreviewQueue({ steps, scenario, cancel, faultOf }: Work) {
  const isBusy = ref(false);
  const fault = ref('');
  /** The share that is done of a step that is taking a while. */
  const fraction = ref<number>();
  let current: { step: Step; jobId: string; startMs: number } | null = null;

  function nextStep(): Step | undefined {
    const { inSight, rest } = steps();
    return inSight[0] ?? rest?.()[0];
  }

  async function work(): Promise<void> {
    [isBusy.value, fault.value] = [true, ''];
    for (let step = nextStep(); step; step = nextStep()) {
      current = { step, jobId: crypto.randomUUID(), startMs: performance.now() };
      fraction.value = undefined;
      const asked = scenario();
      try {
        await step.run(current.jobId);
      } catch (error) {
        const message = faultOf(error);
        // The study at fault may have been set aside since.
        if (message === undefined || asked !== scenario()) continue;
        fault.value = message;
        break;
      }
    }
    [current, isBusy.value] = [null, false];
  }

  /** Call when the steps may have changed. */
  function reconsider(): void {
    if (!current) {
      void work();
      return;
    }
    const { step, jobId, startMs } = current;
    const { inSight } = steps();
    const isInTheWay = inSight.length > 0 && !inSight.some(({ key }) => key === step.key);
    if (step.suits(scenario()) && !isInTheWay) return;
    const waitMs = step.isGlance ? startMs + GRACE_MS - performance.now() : 0;
    if (waitMs <= 0) cancel(jobId);
    else setTimeout(() => current?.jobId === jobId && cancel(jobId), waitMs);
  }

  function takeProgress(progress: { jobId: string; fraction: number }): void {
    if (progress.jobId === current?.jobId && performance.now() - current.startMs > PATIENCE_MS)
      fraction.value = progress.fraction;
  }

  return { isBusy, fault, fraction, reconsider, takeProgress };
}
