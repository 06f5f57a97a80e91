import { randomUUID } from 'node:crypto';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { pinned } from '../../src-shared/api/pins.ts';
import { entryOf, PLATE_FIELD_V_PER_M, plateWithCell, touchstone } from './fixtures.ts';
import { startService } from './start-service.ts';

const STATE = ['surfaces', 0, 'cell', 'states', 0, 'file'];
const BUILDING = {
  type: 'Polygon',
  coordinates: [
    [
      [0.01, 0.01],
      [0.0101, 0.01],
      [0.0101, 0.0101],
      [0.01, 0.01],
    ],
  ],
};
const MAP = JSON.stringify({ type: 'Feature', properties: { building: 'yes' }, geometry: BUILDING });

test('a scenario is read, checked, run and exported with its files', async () => {
  const { call, service, files: delivered, order } = startService();
  const attach = (fileName, text) => call('attachFile', { fileName, bytes: Buffer.from(text) });
  const job = (draft, more) => ({ jobId: randomUUID(), draft, ...more });
  const draft = plateWithCell('..\\shared\\on.s1p');
  const files = [
    await attach('..\\shared\\on.s1p', touchstone(0.5)),
    await attach('ray.csv', 'distance_m,field_v_per_m\n10,1\n100,0.1\n'),
  ];
  draft.studies.push({
    id: 'ray',
    type: 'spreading',
    toward: [1, 0, 0],
    distancesM: [10, 100],
    measured: { file: 'ray.csv' },
  });
  const entry = { ...entryOf(draft), files };
  await call('newProject', { scenarios: [entry] });
  const pinnedDraft = pinned(draft, files);

  const unfinished = await call('readFile', { draft: { surfaces: pinnedDraft.surfaces }, path: STATE });
  expect([...unfinished.content.frequenciesHz, ...unfinished.choices]).toEqual([1e9, 5e9, 'S11']);
  expect(await call('checkFiles', { draft: pinnedDraft })).toEqual([]);
  expect(await call('checkFiles', { draft: { ...pinnedDraft, frequencyHz: 6e9 } })).toMatchObject([{ path: STATE }]);
  for (const faulty of [draft, pinned(draft, [{ ...files[0], content: '../work.sqlite' }, files[1]])])
    expect((await service.call('previewAudit', job(faulty))).failure.message).toContain('that file is missing');

  const { run } = await call('run', order(pinnedDraft, { scenarioKey: entry.key, tolerance: 1e-4 }));
  await call('saveProject', { path: 'cell.reradia' });
  await call('openProject', { path: 'cell.reradia', mode: 'readOnly' });
  const { peak } = (await call('loadResult', { runId: run.id, studyId: 'far' })).data;
  expect([peak.fieldVPerM / PLATE_FIELD_V_PER_M, run.tolerance]).toEqual([expect.closeTo(0.5, 3), 1e-4]);
  const { scenario } = await call('loadRun', { runId: run.id });
  const shown = [
    scenario,
    (await call('loadResult', { runId: run.id, studyId: 'ray' })).study,
    (await call('previewStudy', job(scenario, { studyId: 'ray' }))).study,
  ];
  expect(JSON.stringify(shown)).not.toContain('content');
  expect((await call('previewCells', job(scenario, { surfaceId: 'plate' }))).magnitude[0]).toBeCloseTo(0.5, 6);

  await call('exportCells', job(scenario, { surfaceId: 'plate', form: 'states-csv' }));
  await call('exportScenario', { draft: pinnedDraft });
  expect(delivered.map(({ name }) => name)).toEqual(['Plate - plate states.csv', 'Plate.zip']);
  expect(delivered[0].bytes.toString()).toBe(`${'0,'.repeat(19)}0\n`.repeat(20));
  const archive = delivered[1].bytes;
  expect(Object.keys(unzipSync(archive))).toEqual(['scenario.json', 'files/on.s1p', 'ray.csv']);
  const back = await call('readScenarioFile', { fileName: 'Plate.zip', bytes: archive });
  expect(back.files).toEqual([{ ...files[0], name: 'files/on.s1p' }, files[1]]);
  expect(back.draft.surfaces[0].cell.states).toEqual([{ file: 'files/on.s1p' }]);

  const withMap = { ...plateWithCell(files[0].name), site: { geojson: { file: 'map.geojson', material: 'concrete' } } };
  const { warnings } = await call('previewAudit', job(pinned(withMap, [files[0], await attach('map.geojson', MAP)])));
  expect(warnings).toContainEqual({
    path: ['site', 'geojson', 'file'],
    message: expect.stringMatching(/map\.geojson.*height/),
  });
});
