import type { Side } from '../cells/sides.ts';
import type { PointSet } from '../geometry/point-set.ts';
import type { FloatArray } from '../math/arrays.ts';
import type { Vec3 } from '../math/vector.ts';
import type { PowerShares } from '../scenario/budget.ts';
import type { Noise } from '../scenario/devices.ts';
import type { KeyPath } from '../scenario/problem.ts';
import type { StudyOf, StudyType } from '../scenario/studies.ts';
import type { Accuracy, Method } from './accuracy.ts';
import type { ChannelData, CoverageData } from './site.ts';
import type { Measured, SweepData } from './sweep.ts';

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
  /** Where the fast method summed it. */
  accuracy?: Accuracy;
}

export interface FieldData {
  field: Field;
  /** Of the total field; null where there is no field at all. */
  peak: { fieldVPerM: number; positionM: Vec3 } | null;
  /** Of a map in a site, from `outlinesOn`. */
  outlinesM?: Float64Array;
}

export interface SpreadingData extends Measured {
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

export interface PatternData extends Measured {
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
  /** By way of walls, ground and edges alone. */
  siteW: number;
  diffuseW: number;
  /** The coherent parts add as fields, and the diffuse part in watts. */
  totalW: number;
  /** Only with `noise`: the total power from all other transmitters. */
  interferenceW?: number;
}

export interface StudyData {
  points: FieldData;
  map: FieldData;
  spreading: SpreadingData;
  pattern: PatternData;
  link: { rows: LinkRow[]; noise?: Noise };
  coverage: CoverageData;
  channel: ChannelData;
  sweep: SweepData;
  frequencySweep: SweepData;
}

export interface StudyResultOf<T extends StudyType> {
  type: T;
  study: StudyOf<T>;
  data: StudyData[T];
  /** The one that did the work, whichever was asked for. */
  method: Method;
  /** Where the fast method did any of it. */
  accuracy?: Accuracy;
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

/** What one side's discrete cells cost in the beam, against continuous lossless ones with the same power budget. */
export interface StateLoss {
  side: Side;
  /** Of the powers, so 1 is no loss. */
  ratio: number;
  /** Where it is taken at a receiver, as for an optimised panel or a matrix of states. */
  receiver?: string;
}

/** One receiver of an optimised mode. Each level is its total power, by all paths. */
export interface OptimisedLevel {
  receiver: string;
  role: 'served' | 'suppressed';
  transmitter: string;
  /** With all of the optimised cells alike: a mirror, or an open aperture. */
  beforeW: number;
  /** With plain focusing on the served receivers; null where there is none. */
  focusedW: number | null;
  afterW: number;
  /** The mean when each optimised cell's phase is off at random by PHASE_ERROR_DEG RMS. It fills in a null. */
  withErrorsW?: number;
}

export interface SurfaceAudit {
  id: string;
  fraunhoferM: number;
  shares: PowerShares;
  /** Under the first transmitter, then under each other one that a study turns on. */
  power: PowerAudit[];
  /** Only with discrete cells. */
  stateLoss?: StateLoss[];
  /** Only with an optimised mode. */
  optimised?: OptimisedLevel[];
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
  side: Side;
  /** Those that the surface has modes on. */
  sides: Side[];
  /** From −180 to 180. */
  phaseDeg: Float32Array;
  magnitude: Float32Array;
  /** Of discrete cells: each one's state, and each state's Γ as re and im. */
  discrete?: { states: Uint16Array; values: Float64Array };
  /** Γ as re and im, before the side's share: what a matrix of complex values must hold to give the same field. */
  exact: Float64Array;
}

/**
 * One side of a surface, as a linear map from its cells' settings to the receivers. Receiver r takes in the coherent
 * power |Σ cells[r][i]·Γ_i + fixed[r]|², in watts. Values are re and im in turn, and cells run row by row.
 */
export interface CellChannel {
  columns: number;
  rows: number;
  frequencyHz: number;
  transmitter: string;
  receivers: string[];
  cells: Float64Array[];
  /** Γ as set, the same as `CellSettings.exact`. */
  settings: Float64Array;
  /** For each receiver, what comes by way of surfaces and does not depend on these Γ, as the parasitic reflection. */
  fixedSurface: Float64Array;
  /** For each receiver, the direct path and those by way of the site. `fixed` is the sum of this and `fixedSurface`. */
  fixedOther: Float64Array;
}
