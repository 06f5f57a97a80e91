import { pinned } from '../../src-shared/api/pins.ts';
import type { Footprints } from '../../src-shared/scenario/contents.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';
import { valueAt } from '../../src-shared/scenario/problem.ts';
import { attempt, showDialog } from '../dialogs/dialogs.ts';
import { samePath, setValue } from '../editing/edits.ts';
import { type Holding, withFile } from '../editing/held-files.ts';
import { starterMaterial, withGround } from '../editing/site-starters.ts';
import { readingAt } from '../project/attachments.ts';
import { useProject } from '../project/project.ts';
import { readingOf } from '../project/readings.ts';
import { chooseFiles, upload } from '../project/uploads.ts';
import { useRuns } from '../runs/runs.ts';
import { showScene } from './actions.ts';
import { footprintSource } from './drafted.ts';
import ImportDialog from './ImportDialog.vue';
import { keptOriginDeg } from './kept-origin.ts';
import { sceneRequests } from './requests.ts';

const PART = ['site', 'geojson'];
const FILE_KEY = [...PART, 'file'];

footprintSource.read = () => readingAt(FILE_KEY).content as Footprints | undefined;

/** The scenario changes only once the user has seen what the file holds, so a bad file never replaces a good one. */
export async function importFootprints(): Promise<void> {
  const project = useProject();
  const [file] = await chooseFiles('geojson');
  const held = file && (await attempt('The file could not be read', () => upload(file)));
  if (!held || !project.active) return;
  const withFootprints = ({ draft, files }: Holding): Holding => {
    const part = valueAt(draft, PART) ?? { material: starterMaterial(draft) };
    return withFile({ draft: setValue(withGround(draft), PART, part), files }, FILE_KEY, held);
  };
  const { draft, files } = withFootprints(project.active);
  const candidate = pinned(draft, files);
  const reference = fileReferences(candidate).find(({ path }) => samePath(path, FILE_KEY))!;
  const { activeKey } = project;
  const [old, reading] = [footprintSource.read(), readingOf(candidate, reference)];
  const isWanted = await showDialog<boolean>(ImportDialog, {
    name: held.name,
    reading,
    replaced: valueAt(project.draft, FILE_KEY),
    old,
  });
  if (!isWanted || project.activeKey !== activeKey) return;
  useRuns().pinnedId = null;
  const imported = withFootprints(project.active);
  const originDeg = keptOriginDeg(old, reading.content as Footprints);
  if (originDeg) imported.draft = setValue(imported.draft, [...PART, 'origin'], [...originDeg]);
  project.changeActive(imported, { selection: PART });
  showScene();
  sceneRequests.frame = PART;
}
