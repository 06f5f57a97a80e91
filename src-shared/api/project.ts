import type { Method, MethodChoice } from '../results/accuracy.ts';
import type { ScenarioAudit, Warning } from '../results/types.ts';
import type { Scenario } from '../scenario/schema.ts';
import type { StudyType } from '../scenario/studies.ts';

export const PROJECT_EXTENSION = 'reradia';

/** A scenario as it is being edited. It may be unfinished or invalid: it is validated when it is run. */
export type Draft = Record<string, unknown>;

/** An imported file, which the project holds. */
export interface HeldFile {
  /** What the scenario knows it by. */
  name: string;
  /** The SHA-256 of its bytes, in hexadecimal. */
  content: string;
}

export interface ScenarioEntry {
  /** A UUID, which stays through renames and from one colleague's copy to another's. */
  key: string;
  /** Its `name` is the scenario's name in the project. */
  draft: Draft;
  notes: string;
  /** A project keeps those that the draft names. */
  files?: HeldFile[];
}

export interface RunInfo {
  /** A UUID. */
  id: string;
  scenarioKey: string;
  /** What the user calls it; may be empty. */
  label: string;
  /** ISO 8601, in UTC. */
  createdAt: string;
  author: string;
  productVersion: string;
  method: MethodChoice;
  /** What the fast method was allowed. */
  tolerance?: number;
  studies: { id: string; type: StudyType; method: Method; seconds: number; warnings: Warning[] }[];
  sizeBytes: number;
}

/** What a run was made from, and its audit. Apart from `RunInfo`, since a scenario can be large. */
export interface RunDetail {
  /** Pinned to the files that it used. */
  scenario: Scenario;
  audit: ScenarioAudit;
}

export interface ProjectStatus {
  /** null until it is first saved. */
  path: string | null;
  name: string;
  /** It may be edited and run, but saved only under another name. */
  readOnly: boolean;
  unsaved: boolean;
  /** Unsaved work could not be written for recovery, as on a full disk, so a crash would lose it. */
  isUnprotected?: true;
  /** Oldest first. The runs of a deleted scenario stay until the next save, so that undo brings them back. */
  runs: RunInfo[];
}

export interface Project extends ProjectStatus {
  scenarios: ScenarioEntry[];
}

export interface LockHolder {
  user: string;
  computer: string;
  /** ISO 8601, in UTC. */
  since: string;
}

export interface RecentProject {
  path: string;
  name: string;
  openedAt: string;
  isMissing: boolean;
}

/** Unsaved work that an app left behind when it died. */
export interface Recovery {
  id: string;
  name: string;
  path: string | null;
  changedAt: string;
}
