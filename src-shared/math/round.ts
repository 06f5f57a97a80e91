// Adding zero turns −0 into 0.

export const toDecimals = (value: number, decimals: number): number => Number(value.toFixed(decimals)) + 0;

/** To significant digits. */
export const toDigits = (value: number, digits: number): number => Number(value.toPrecision(digits)) + 0;
