// The figures of a study that a sweep draws against its values.

export const CURVES = {
  total: { title: 'Received power', unit: 'dBm' },
  surface: { title: 'Power by way of the surfaces', unit: 'dBm' },
  snr: { title: 'SNR', unit: 'dB' },
  sinr: { title: 'SINR', unit: 'dB' },
  capacity: { title: 'Capacity', unit: 'bit/s' },
  field: { title: 'Field', unit: 'dBµV/m' },
  highest: { title: 'Peak field', unit: 'dBµV/m' },
  spot: { title: 'Field at the design spot', unit: 'dBµV/m' },
  beam: { title: 'RCS in the design direction', unit: 'dBsm' },
  peak: { title: 'Peak RCS', unit: 'dBsm' },
  azimuth: { title: 'Beam azimuth', unit: '°' },
  elevation: { title: 'Beam elevation', unit: '°' },
  width: { title: '−3 dB width', unit: '°' },
  fraunhofer: { title: 'Fraunhofer distance', unit: 'm' },
  covered: { title: 'Covered area', unit: '%' },
  median: { title: 'Median level', unit: 'dBm' },
  spread: { title: 'RMS delay spread', unit: 's' },
};

export type CurveKey = keyof typeof CURVES;
export const CURVE_KEYS = Object.keys(CURVES) as CurveKey[];
