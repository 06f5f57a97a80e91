import { FREE_SPACE_IMPEDANCE_OHM, SPEED_OF_LIGHT_M_PER_S } from './constants.ts';

export const radians = (angleDeg: number): number => (angleDeg * Math.PI) / 180;
export const degrees = (angleRad: number): number => (angleRad * 180) / Math.PI;

export const wavelengthAt = (frequencyHz: number): number => SPEED_OF_LIGHT_M_PER_S / frequencyHz;

export const ratioOfDb = (levelDb: number): number => 10 ** (levelDb / 10);
export const wattsOfDbm = (levelDbm: number): number => ratioOfDb(levelDbm - 30);

/** Zero power has no level in dB. */
export const dbOfRatio = (powerRatio: number): number | null => (powerRatio > 0 ? 10 * Math.log10(powerRatio) : null);
export const dbmOfWatts = (powerW: number): number | null => dbOfRatio(1000 * powerW);
/** For charts, which take −∞ for no power. */
export const levelDbm = (powerW: number): number => dbmOfWatts(powerW) ?? -Infinity;

/** |E|²/2η, since fields are peak phasors. */
export const powerDensityWPerM2 = (fieldVPerM: number): number => fieldVPerM ** 2 / (2 * FREE_SPACE_IMPEDANCE_OHM);

/** The RMS level of a peak field; −∞ for none. */
export const rmsDbMicrovoltPerM = (fieldVPerM: number): number => 20 * Math.log10(fieldVPerM * Math.SQRT1_2) + 120;
