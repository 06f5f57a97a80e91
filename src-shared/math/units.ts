import { FREE_SPACE_IMPEDANCE_OHM, SPEED_OF_LIGHT_M_PER_S } from './constants.ts';

export const radians = (angleDeg: number): number => (angleDeg * Math.PI) / 180;
export const degrees = (angleRad: number): number => (angleRad * 180) / Math.PI;

/** From above −180 to 180. */
export const wrappedDeg = (phaseDeg: number): number => phaseDeg - 360 * Math.ceil(phaseDeg / 360 - 0.5 - 1e-12);

export const wavelengthAt = (frequencyHz: number): number => SPEED_OF_LIGHT_M_PER_S / frequencyHz;

export const ratioOfDb = (decibels: number): number => 10 ** (decibels / 10);
export const amplitudeOfDb = (decibels: number): number => 10 ** (decibels / 20);
export const wattsOfDbm = (powerDbm: number): number => ratioOfDb(powerDbm - 30);

// For charts and arithmetic: zero gives −∞.
export const levelDb = (powerRatio: number): number => 10 * Math.log10(powerRatio);
export const amplitudeDb = (amplitudeRatio: number): number => 20 * Math.log10(amplitudeRatio);
export const levelDbm = (powerW: number): number => dbmOfWatts(powerW) ?? -Infinity;

// For tables and JSON: zero has no level.
export const dbOfRatio = (powerRatio: number): number | null => (powerRatio > 0 ? levelDb(powerRatio) : null);
export const dbmOfWatts = (powerW: number): number | null => dbOfRatio(1000 * powerW);

/** |E|²/2η, since fields are peak phasors. */
export const powerDensityWPerM2 = (fieldVPerM: number): number => fieldVPerM ** 2 / (2 * FREE_SPACE_IMPEDANCE_OHM);

/** The RMS level of a peak field; −∞ for none. */
export const rmsDbMicrovoltPerM = (fieldVPerM: number): number => amplitudeDb(fieldVPerM * Math.SQRT1_2) + 120;
export const peakVPerMOfLevel = (rmsDbMicrovolt: number): number => Math.SQRT2 * amplitudeOfDb(rmsDbMicrovolt - 120);
