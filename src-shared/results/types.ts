import type { PointSet } from '../geometry/point-set.ts';
import type { FloatArray } from '../math/arrays.ts';
import type { Vec3 } from '../math/vector.ts';
import type { PowerShares } from '../scenario/budget.ts';
import type { KeyPath } from '../scenario/problem.ts';
import type { StudyOf, StudyType } from '../scenario/studies.ts';

export const METHODS = ['reference', 'direct'] as const;
export type Method = (typeof METHODS)[number];
export type MethodChoice = Method | 'auto';

/** The result stands, but the model is outside its validity, or the input is unlikely to be what was meant. */
export interface Warning {
  /** A whole sentence that names its subject. */
  message: string;
  /** The key to change. */
  path: KeyPath;
}

/** Peak phasors in the world frame. Float64 from the reference method, float32 from the kernel. */
export interface Field {
  points: PointSet;
  /** For each point: x re, x im, y re, y im, z re, z im. */
  coherentVPerM: FloatArray;
  diffuseVPerM: FloatArray;
}

export interface FieldData {
  field: Field;
  /** Of the total field; null where there is no field at all. */
  peak: { fieldVPerM: number; positionM: Vec3 } | null;
}

export interface SpreadingData {
  /** In the order of the study's distances. */
  fieldVPerM: Float64Array;
  /** lim r|E|: the spherical wave is this over the distance. */
  farFieldV: number;
  fraunhoferM: number;
  /** The least listed distance from which all are within 1 dB of the spherical wave; null if the last is not. */
  sphericalFromM: number | null;
}

export interface Lobe {
  rcsDbsm: number;
  azimuthDeg: number;
  elevationDeg: number;
}

export interface PatternData {
  /** Azimuth fastest. */
  rcsM2: Float64Array;
  peak: Lobe | null;
  /** Between the half-power directions on either side of the peak; null where the range does not reach them. */
  azimuthWidthDeg: number | null;
  elevationWidthDeg: number | null;
  highestSideLobe: Lobe | null;
}

export interface LinkRow {
  receiver: string;
  surfaceW: number;
  directW: number;
  diffuseW: number;
  /** The coherent parts add as fields, and the diffuse part in watts. */
  totalW: number;
}

export interface StudyData {
  points: FieldData;
  map: FieldData;
  spreading: SpreadingData;
  pattern: PatternData;
  link: { rows: LinkRow[] };
}

export interface StudyResultOf<T extends StudyType> {
  type: T;
  study: StudyOf<T>;
  data: StudyData[T];
  /** The one that did the work, whichever was asked for. */
  method: Method;
  /** Wall time from setting up the cells to the result in memory. */
  seconds: number;
  warnings: Warning[];
}

export type StudyResult<T extends StudyType = StudyType> = { [K in T]: StudyResultOf<K> }[T];

/** The power that falls on a surface from one transmitter, and what becomes of it. */
export interface PowerAudit {
  transmitter: string;
  incidentW: number;
  /** The coherent power that really leaves: ∫ r²|E|²/2η dΩ. */
  reradiatedW: number;
  /** What the budget allows for that: m + R²ρ of the incident power. */
  budgetW: number;
  diffuseW: number;
  dissipatedW: number;
}

export interface SurfaceAudit {
  id: string;
  fraunhoferM: number;
  shares: PowerShares;
  /** Under the first transmitter, then under each other one that a study turns on. */
  power: PowerAudit[];
}

export interface ScenarioAudit {
  surfaces: SurfaceAudit[];
  seconds: number;
  warnings: Warning[];
}

/** Γ of each cell, row 0 at the top. */
export interface CellSettings {
  columns: number;
  rows: number;
  /** From −180 to 180. */
  phaseDeg: Float32Array;
  magnitude: Float32Array;
}
