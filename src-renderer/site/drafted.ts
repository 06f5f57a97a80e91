// What can be drawn of a draft with a site. Footprints come before there is a transmitter, and a device that is
// dropped inside a building must stay in sight to be dragged out, so the scene does not wait for a valid scenario.

import type { z } from 'zod';
import type { Draft } from '../../src-shared/api/project.ts';
import { wellFormed } from '../../src-shared/scenario/checks/parts.ts';
import type { Footprints } from '../../src-shared/scenario/contents.ts';
import { panelOfDraft } from '../../src-shared/scenario/draft-parts.ts';
import { type Scenario, scenarioSchema } from '../../src-shared/scenario/schema.ts';
import { type Site, siteSchema } from '../../src-shared/scenario/site.ts';
import { receiverSchema, transmitterSchema } from '../../src-shared/scenario/devices.ts';
import { type Study, studySchema } from '../../src-shared/scenario/studies.ts';
import { surfaceSchema } from '../../src-shared/scenario/surface.ts';
import { childOf, isRecord } from '../../src-shared/scenario/problem.ts';
import { listAt } from '../editing/edits.ts';

/** The active scenario's footprints. Reading them takes the service, which starters must do without, so the app sets this. */
export const footprintSource = { read: (): Footprints | undefined => undefined };

// A draft shares what an edit left alone, so dragging a device parses no site.
const parsed = new WeakMap<object, Site | undefined>();
const withFootprints = new WeakMap<Site, Site>();

/** With its footprints, once they are read. undefined where the draft has no site, or one of its keys is malformed. */
export function siteOfDraft({ site: drafted }: Draft): Site | undefined {
  if (!isRecord(drafted)) return undefined;
  if (!parsed.has(drafted)) parsed.set(drafted, wellFormed(siteSchema, drafted));
  const site = parsed.get(drafted);
  if (!site?.geojson) return site;
  const content = footprintSource.read();
  const known = withFootprints.get(site);
  const whole =
    known && known.geojson?.content === content ? known : { ...site, geojson: { ...site.geojson, content } };
  withFootprints.set(site, whole);
  return whole;
}

/** Its keys are each sound, but nothing says that they fit together. undefined where one of its devices is malformed. */
export function drawableScenario(draft: Draft): Scenario | undefined {
  const site = siteOfDraft(draft);
  const listOf = <T extends z.ZodType>(key: string, schema: T) => wellFormed(schema.array(), listAt(draft, [key]));
  const transmitters = listOf('transmitters', transmitterSchema);
  const surfaces = listOf('surfaces', surfaceSchema);
  const receivers = listOf('receivers', receiverSchema);
  if (!site || !transmitters || !receivers || !surfaces?.every(panelOfDraft)) return undefined;
  return {
    version: scenarioSchema.shape.version.value,
    frequencyHz: wellFormed(scenarioSchema.shape.frequencyHz, draft.frequencyHz) ?? 1e9,
    transmitters,
    surfaces,
    receivers,
    site,
    studies: listOf('studies', studySchema) ?? [],
  };
}

/** The scene edits a study by its place in the draft. So one that was set aside has a stand-in, which draws nothing. */
export function withEveryStudy(scenario: Scenario, draft: Draft): Scenario {
  const drafted = listAt(draft, ['studies']);
  if (drafted.length === scenario.studies.length) return scenario;
  const studies = drafted.map(
    (study): Study => scenario.studies.find(({ id }) => id === childOf(study, 'id')) ?? { id: '', type: 'link' },
  );
  return { ...scenario, studies };
}
