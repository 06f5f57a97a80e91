import type { Method } from '../../src-shared/results/accuracy.ts';
import { hardwareLosses, optimisedLevels } from '../../src-shared/results/audit.ts';
import type { ScenarioAudit, SurfaceAudit, StudyResult, Warning } from '../../src-shared/results/types.ts';
import { formatPath } from '../../src-shared/scenario/problem.ts';
import type { Scenario } from '../../src-shared/scenario/schema.ts';
import { figuresOf } from '../../src-shared/studies/present.ts';
import { VERSION } from '../installation.ts';

export interface StudySummary extends Record<string, unknown> {
  id: string;
  method: Method;
  seconds: number;
}

export function summarizeStudy(result: StudyResult, files: string[]): StudySummary {
  return {
    id: result.study.id,
    type: result.type,
    method: result.method,
    seconds: result.seconds,
    accuracy: result.accuracy,
    files,
    ...figuresOf(result),
  };
}

function summarizeSurface(surface: SurfaceAudit) {
  const { id, fraunhoferM, power, optimised } = surface;
  return {
    id,
    fraunhoferM,
    ...power[0],
    otherTransmitters: power.slice(1),
    hardwareLoss: hardwareLosses(surface),
    optimised: optimised?.map(optimisedLevels) ?? [],
  };
}

export function summaryJson(
  scenario: Scenario,
  audit: ScenarioAudit,
  studies: StudySummary[],
  warnings: Warning[],
  hardwareFiles: string[],
): string {
  const summary = {
    reradia: VERSION,
    name: scenario.name,
    frequencyHz: scenario.frequencyHz,
    warnings: warnings.map(({ message }) => message),
    warningKeys: warnings.map(({ path }) => formatPath(path)),
    surfaces: audit.surfaces.map(summarizeSurface),
    auditSeconds: audit.seconds,
    hardwareFiles,
    studies,
  };
  return `${JSON.stringify(summary, null, 2)}\n`;
}
