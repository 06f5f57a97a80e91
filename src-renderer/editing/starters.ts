// What a new item, or a newly chosen variant, begins with: values that give a sound result at once.

import type { Draft } from '../../src-shared/api/project.ts';
import type { BandHz } from '../../src-shared/cells/states.ts';
import { fraunhoferDistanceM, directionOfAngles, worldVector } from '../../src-shared/geometry/panel.ts';
import { toDecimals } from '../../src-shared/math/round.ts';
import { degrees } from '../../src-shared/math/units.ts';
import { addScaled, clamp, type Vec3 } from '../../src-shared/math/vector.ts';
import { nodeAt, type SchemaNode, tagOf, variantsOf } from '../../src-shared/scenario/json-schema.ts';
import { MAX_CELLS, SCENARIO_VERSION } from '../../src-shared/scenario/limits.ts';
import { cellCount } from '../../src-shared/scenario/lookup.ts';
import type { Collection } from '../../src-shared/scenario/primitives.ts';
import { isList, isRecord, type KeyPath } from '../../src-shared/scenario/problem.ts';
import type { StudyType } from '../../src-shared/scenario/studies.ts';
import { isSweepType } from '../../src-shared/sweep/steps.ts';
import { siteOfDraft } from '../site/drafted.ts';
import { sweepableStudies } from '../sweep/drafts.ts';
import { beamFor } from './beam.ts';
import { freeName, idsOf, listAt, setValue } from './edits.ts';
import { placedInSite } from './site-places.ts';
import { SITE_STARTERS } from './site-starters.ts';
import { roughly, type Stage, stageOf, type Starters } from './stage.ts';
import { SWEEP_STARTERS } from './sweep-starters.ts';

export const newScenario = (name: string): Draft => ({
  version: SCENARIO_VERSION,
  name,
  frequencyHz: 3.5e9,
  transmitters: [],
  surfaces: [],
  studies: [],
});

export const rounded = (vector: Vec3): number[] => vector.map((part) => toDecimals(part, 10));
const aimed = ({ panel }: Stage) => ({ pattern: 'isotropic', aimAt: [...panel.centerM] });
const steered = { profile: { type: 'anomalous', toward: { azimuthDeg: 45 } } };

const NEAR_SHARES = [0.01, 0.015, 0.02, 0.025, 0.03, 0.04, 0.05, 0.06, 0.08, 0.1, 0.125, 0.15];
const FAR_SHARES = [0.2, 0.3, 0.4, 0.6, 0.8, 1, 1.5, 2, 3, 4, 5, 6, 8, 10];

/** From a hundredth of the Fraunhofer distance to ten times it, but clear of the cells of a small panel. */
function spreadingDistancesM({ panel, wavelengthM }: Stage): number[] {
  const farM = roughly(Math.max(50 * wavelengthM, fraunhoferDistanceM(panel, wavelengthM)), 1);
  const near = NEAR_SHARES.filter((share) => share * farM >= 10 * wavelengthM);
  return [...near, ...FAR_SHARES].map((share) => roughly(share * farM, 3));
}

/** Four samples a lobe, at a round step. */
function patternSamples({ sideM, wavelengthM }: Stage): number {
  const stepDeg = [1, 0.5, 0.25, 0.1, 0.05, 0.02].find((step) => step <= degrees(wavelengthM / sideM) / 4) ?? 0.01;
  return Math.round(180 / stepDeg) + 1;
}

export const zeroMatrix = ({ panel }: Stage): number[][] =>
  Array.from({ length: cellCount(panel) > MAX_CELLS ? 0 : panel.rows }, () => Array<number>(panel.columns).fill(0));

/** The types that a site or a sweep brings have theirs in files of their own. */
const STUDY_STARTERS: Record<
  Exclude<StudyType, 'coverage' | 'channel' | 'sweep' | 'frequencySweep'>,
  Starters[string]
> = {
  map: ({ panel, reachM, wavelengthM }) => ({
    // Clear of the few wavelengths by the cells where the model does not hold.
    center: rounded(
      addScaled(panel.centerM, panel.n, reachM / 2 + (reachM > 600 * wavelengthM ? 0 : roughly(4.5 * wavelengthM, 1))),
    ),
    uAxis: rounded(panel.n),
    vAxis: rounded(panel.u),
    sizeM: [reachM, reachM],
    pixels: [100, 100],
  }),
  pattern: (stage) => {
    const { elevationDeg } = stage.beam;
    return {
      azimuthDeg: { from: -90, to: 90, count: patternSamples(stage) },
      elevationDeg: { from: elevationDeg, to: elevationDeg, count: 1 },
    };
  },
  link: () => ({}),
  spreading: (stage, draft) => ({ toward: beamFor(draft), distancesM: spreadingDistancesM(stage) }),
  points: (stage) => ({ points: [stage.pointToward(stage.beam.azimuthDeg, stage.reachM / 2)] }),
};

const STARTERS: Starters = {
  ...STUDY_STARTERS,
  ...SITE_STARTERS,
  ...SWEEP_STARTERS,
  planeWave: ({ panel }) => ({ from: rounded(worldVector(panel, directionOfAngles(-30, 0))), fieldVPerM: 1 }),
  antenna: (stage) => ({ position: stage.pointToward(-30, stage.reachM / 2), powerDbm: 30, antenna: aimed(stage) }),
  isotropic: aimed,
  cosine: ({ panel }) => ({ gainDbi: 15, aimAt: [...panel.centerM] }),
  anomalous: ({ beam }) => ({ toward: beam }),
  collimate: ({ beam }) => ({ toward: beam }),
  focus: (stage) => ({ point: stage.pointToward(stage.beam.azimuthDeg, stage.reachM / 2) }),
  matrix: (stage) => ({ phaseDeg: zeroMatrix(stage) }),
  optimize: (_, draft) => ({ maximize: idsOf(draft, 'receivers').slice(0, 1) }),
  file: ({ panel }) => ({ aimAt: [...panel.centerM] }),

  noise: () => ({ bandwidthHz: 20e6, figureDb: 7 }),
  receivers: (stage) => ({
    position: stage.pointToward(stage.beam.azimuthDeg, stage.reachM / 2),
    antenna: aimed(stage),
  }),
  surfaces: ({ panel }) => ({
    center: [...panel.centerM],
    normal: rounded(panel.n),
    columns: panel.columns,
    rows: panel.rows,
    pitchM: [panel.pitchUM, panel.pitchVM],
    modes: [steered],
  }),
  modes: () => ({ profile: { type: 'anomalous', toward: { azimuthDeg: 0 } } }),
  toward: ({ beam }) => beam,
  cell: () => ({ phaseBits: 1, states: [0, 180].map((phaseDeg) => ({ magnitude: 0.9, phaseDeg })) }),
  states: () => ({ magnitude: 1, phaseDeg: 0 }),
  polarization: () => ({ slantDeg: 45, u: [1, 0], v: [0, 0] }),
};

const kindOf = (value: unknown): string => (isList(value) ? 'array' : typeof value);

/** Whether the node takes a value of this kind, and an object with these keys. */
function isOfKind(node: SchemaNode, value: unknown): boolean {
  const keys = isRecord(value) ? Object.keys(value) : [];
  return (variantsOf(node) ?? [node]).some(
    ({ type, properties = {} }) =>
      (type === 'integer' ? 'number' : type) === kindOf(value) && keys.every((key) => key in properties),
  );
}

/** A value for this variant. What the old one had in common with it is kept. */
export function starterFor(draft: Draft, path: KeyPath, variant: SchemaNode, old?: unknown, bandHz?: BandHz): unknown {
  const stage = stageOf(draft, path);
  if (variant.type === 'array') {
    const key = path.at(-1);
    if (key === 'origin') return [...(siteOfDraft(draft)?.geojson?.content?.originDeg ?? [0, 0])];
    if (key === 'aimAt') return [...stage.panel.centerM];
    const { azimuthDeg, elevationDeg } = stage.beam;
    return rounded(
      key === 'up' ? stage.panel.v : worldVector(stage.panel, directionOfAngles(azimuthDeg, elevationDeg)),
    );
  }
  const tag = tagOf(variant);
  const name = tag?.value ?? path.findLast((key) => typeof key === 'string') ?? '';
  // A study that becomes a sweep must repeat another one.
  const isStudy = path.length === 2 && path[0] === 'studies';
  const starter: Record<string, unknown> = {
    ...(variant.required?.includes('file') && { file: '' }),
    ...STARTERS[name]?.(stage, isStudy ? setValue(draft, path, undefined) : draft, bandHz),
  };
  const entries = Object.entries(variant.properties ?? {}).flatMap(([key, node]) => {
    const kept = isRecord(old) && isOfKind(node, old[key]) ? old[key] : undefined;
    const value = node.const ?? kept ?? starter[key];
    return value === undefined ? [] : [[key, value]];
  });
  return Object.fromEntries(entries);
}

/** By collection, or by a study's type, which is otherwise its id. */
const NEW_IDS: Partial<Record<string, string>> = {
  transmitters: 'tx',
  surfaces: 'ris',
  receivers: 'rx',
  frequencySweep: 'band',
};

/** The kinds of item that a collection can take. */
export function kindsOf(collection: Collection): SchemaNode[] {
  const item = nodeAt({ [collection]: [] }, [collection, 0]) ?? {};
  return variantsOf(item) ?? [item];
}

/** What must be added first, or a new item of this kind would have nothing to show. */
export function missingFor(draft: Draft, kind: SchemaNode): [Collection, SchemaNode][] {
  const type = tagOf(kind)?.value;
  if (isSweepType(type) && sweepableStudies(draft).length === 0) {
    const link = kindsOf('studies').find((study) => tagOf(study)?.value === 'link')!;
    return [...missingFor(draft, link), ['studies', link]];
  }
  const lacksReceiver = (type === 'link' || type === 'channel') && idsOf(draft, 'receivers').length === 0;
  return lacksReceiver ? [['receivers', kindsOf('receivers')[0]!]] : [];
}

export function newItem(
  draft: Draft,
  collection: Collection,
  kind: SchemaNode,
  bandHz?: BandHz,
): Record<string, unknown> {
  const type = tagOf(kind)?.value ?? 'item';
  const id = freeName(NEW_IDS[collection] ?? NEW_IDS[type] ?? type, idsOf(draft, collection), '-');
  const item = { id, ...(starterFor(draft, [collection], kind, undefined, bandHz) as Record<string, unknown>) };
  const placed = placedInSite(draft, collection, item);
  if (placed) return placed;
  // Beside the ones that are there, not inside them.
  const { panel, sideM } = stageOf(draft, []);
  const aside = clamp(listAt(draft, [collection]).length, 0, 1000) * roughly(1.5 * sideM);
  const key = collection === 'surfaces' ? 'center' : 'position';
  const placeM = (item as Record<string, unknown>)[key] as Vec3 | undefined;
  return placeM ? { ...item, [key]: rounded(addScaled(placeM, panel.u, aside)) } : item;
}
