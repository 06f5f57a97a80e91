// The service's one API. Every host passes a call's arguments through these schemas before anything acts on them.

import { z } from 'zod';
import { METHODS, TOLERANCE } from '../results/accuracy.ts';
import type { CellSettings, ScenarioAudit, StudyResult, Warning } from '../results/types.ts';
import type { FileContent } from '../scenario/contents.ts';
import { isRecord, type Problem } from '../scenario/problem.ts';
import { CELL_FORMS, CHANNEL_FORMS } from '../tables/cell-forms.ts';
import type {
  Draft,
  HeldFile,
  LockHolder,
  Project,
  ProjectStatus,
  RecentProject,
  Recovery,
  RunDetail,
  RunInfo,
  ScenarioEntry,
} from './project.ts';

const none = z.strictObject({});
const uuid = z.uuid();
const path = z.string().min(1).max(4096);
const text = z.string().max(200);
const draft = z.custom<Draft>(isRecord);
const csvStyle = z.enum(['comma', 'semicolon']);
const bytes = z.instanceof(Uint8Array);

export const hashSchema = z.string().regex(/^[0-9a-f]{64}$/);
export const heldFileSchema = z.object({ name: z.string().max(4096), content: hashSchema });
const toleranceSchema = z.number().min(TOLERANCE.least).max(TOLERANCE.most);

export const scenarioEntrySchema = z.strictObject({
  key: uuid,
  draft,
  notes: z.string().max(100_000),
  files: z.array(heldFileSchema).optional(),
});

export const preferencesSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  livePreview: z.boolean().catch(true),
  paper: z.enum(['A4', 'Letter']).catch('A4'),
});

export type Preferences = z.output<typeof preferencesSchema>;

/** A job's id is the caller's to choose, so that it can cancel the job while the call is still open. Its draft is pinned. */
const job = { jobId: uuid, draft };
const cellsJob = { ...job, surfaceId: text, side: z.enum(['front', 'back']).optional() };

export const ARGUMENTS = {
  start: none,
  setPreferences: preferencesSchema,
  quit: none,

  choosePath: z.strictObject({ purpose: z.enum(['open', 'save']), suggestedName: text }),
  listFolder: z.strictObject({ path: path.optional() }),

  newProject: z.strictObject({ scenarios: z.array(scenarioEntrySchema) }),
  openProject: z.strictObject({ path, mode: z.enum(['edit', 'readOnly', 'copy']) }),
  saveProject: z.strictObject({ path: path.optional(), overwrite: z.boolean().optional() }),
  closeProject: none,
  editProject: z.strictObject({ order: z.array(uuid), changed: z.array(scenarioEntrySchema) }),
  recover: z.strictObject({ id: text }),
  discardRecovery: z.strictObject({ id: text }),
  forgetRecent: z.strictObject({ path }),
  readScenarios: z.strictObject({ path }),
  readScenarioFile: z.strictObject({ fileName: path, bytes }),
  attachFile: z.strictObject({ fileName: path, bytes }),
  readFile: z.strictObject({ draft, path: z.array(z.union([text, z.int()])).readonly() }),
  checkFiles: z.strictObject({ draft }),

  run: z.strictObject({
    ...job,
    scenarioKey: uuid,
    label: text.optional(),
    studyIds: z.array(text).optional(),
    method: z.enum(['auto', ...METHODS]),
    tolerance: toleranceSchema.optional(),
  }),
  previewStudy: z.strictObject({ ...job, studyId: text, tolerance: toleranceSchema.optional() }),
  previewAudit: z.strictObject(job),
  previewCells: z.strictObject(cellsJob),
  cancel: z.strictObject({ jobId: uuid }),
  loadRun: z.strictObject({ runId: uuid }),
  loadResult: z.strictObject({ runId: uuid, studyId: text }),
  labelRun: z.strictObject({ runId: uuid, label: text }),
  deleteRun: z.strictObject({ runId: uuid }),

  exportCsv: z.strictObject({
    result: z.union([z.strictObject({ runId: uuid, studyId: text }), z.strictObject({ previewJobId: uuid })]),
    style: csvStyle,
  }),
  exportTable: z.strictObject({
    name: text,
    columns: z
      .array(
        z.strictObject({
          name: z.string().regex(/^\w{1,60}$/),
          values: z.union([z.instanceof(Float32Array), z.instanceof(Float64Array), z.array(text)]),
        }),
      )
      .min(1)
      .max(100),
    style: csvStyle,
  }),
  exportScenario: z.strictObject({ draft }),
  exportCells: z.strictObject({ ...cellsJob, form: z.enum(CELL_FORMS) }),
  exportChannel: z.strictObject({ ...cellsJob, transmitterId: text.optional(), form: z.enum(CHANNEL_FORMS) }),
  exportReport: z.strictObject({
    runs: z.array(z.strictObject({ runId: uuid, studyIds: z.array(text) })).min(1),
    title: text,
    author: text,
    paper: z.enum(['A4', 'Letter']),
  }),
  exportBytes: z.strictObject({ name: text, format: z.enum(['png', 'svg', 'zip', 'geojson']), bytes }),
};

/** Where an export went: into a file, or to an address that the page must fetch once. null if the user backed out. */
export type Delivery = { savedTo: string } | { downloadUrl: string } | null;

export interface FolderListing {
  path: string;
  parent: string | null;
  separator: string;
  /** Folders and projects only. */
  entries: { name: string; path: string; isFolder: boolean }[];
}

export interface FileReading {
  /** Absent where there are problems. */
  content?: FileContent;
  notes: Warning[];
  problems: Problem[];
  /** What the file offers for the key that picks a part of it: its patterns, columns or S-parameters. */
  choices: string[];
}

export interface Start {
  version: string;
  user: string;
  preferences: Preferences;
  recent: RecentProject[];
  recoveries: Recovery[];
  /** The one that is open, as after a reload of the page. */
  project: Project | null;
  /** Of a kept run that an earlier page began. */
  runningJobId: string | null;
  /** From the command line or the desktop, for the renderer to open. Given once. */
  pathToOpen: string | null;
}

export interface Results {
  start: Start;
  setPreferences: null;
  /** Closes the project without saving, and then the app. */
  quit: null;

  /** A project's path from the native dialog, which asks before it overwrites; null if the user backed out. Electron only. */
  choosePath: string | null;
  /** For the browser host's own dialog. Without a path: the project's folder, or the one that the host started in. */
  listFolder: FolderListing;

  /** This, `openProject`, `recover` and `closeProject` drop unsaved work: the renderer has asked first. */
  newProject: Project;
  /** The open project stays if this fails, or if the file is locked. */
  openProject: { project: Project; notices: string[] } | { lockedBy: LockHolder };
  /**
   * With a path it is "save as", and gives `exists` unless `overwrite` is set or the path is free. Where a colleague's
   * changes were merged in, `merged` is true and `notices` says how. `movedKeys` leads from a scenario that both sides
   * changed to our version of it.
   */
  saveProject:
    { project: Project; merged: boolean; notices: string[]; movedKeys: Record<string, string> } | { exists: string };
  closeProject: null;
  /** `order` has every scenario's key; one that is left out is deleted. `changed` has those that are new or differ. */
  editProject: ProjectStatus;
  recover: { project: Project; notices: string[] };
  discardRecovery: null;
  forgetRecent: null;
  /** Of another project, which is left as it is. Their files are attached. */
  readScenarios: ScenarioEntry[];
  /** As the file has it, without defaults filled in. An invalid scenario is refused, with all of its faults. */
  readScenarioFile: { draft: Draft; files: HeldFile[]; notices: string[] };
  /** It joins the project once a scenario's entry lists it. */
  attachFile: HeldFile;
  /** The file that a pinned draft names at this path. The rest of the draft may be invalid. */
  readFile: FileReading;
  /** The faults of a valid, pinned draft that show only once its files are loaded. */
  checkFiles: Problem[];

  /** Kept in the project. */
  run: { run: RunInfo; status: ProjectStatus };
  /** Not kept in the project. The last few can be exported by their job's id. */
  previewStudy: StudyResult;
  previewAudit: ScenarioAudit;
  previewCells: CellSettings;
  /** The job's own call then fails as cancelled. */
  cancel: null;
  loadRun: RunDetail;
  loadResult: StudyResult;
  labelRun: ProjectStatus;
  deleteRun: ProjectStatus;

  exportCsv: Delivery;
  /** For what the renderer shows that is no study's result. */
  exportTable: Delivery;
  /** Of a pinned draft: JSON, or a ZIP archive where it has files. */
  exportScenario: Delivery;
  exportCells: Delivery;
  exportChannel: Delivery;
  exportReport: { delivery: Delivery; notices: string[] };
  /** A file that the page has made or holds, such as a picture. */
  exportBytes: Delivery;
}

export type MethodName = keyof typeof ARGUMENTS;
export type Arguments<M extends MethodName> = z.output<(typeof ARGUMENTS)[M]>;
