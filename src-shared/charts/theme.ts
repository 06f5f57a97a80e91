export interface ChartTheme {
  background: string;
  text: string;
  mutedText: string;
  axis: string;
  grid: string;
  /** Told apart with the common kinds of colour blindness. */
  curves: string[];
}

/** Ours, and then the system's for the characters that it lacks. */
export const FONT_FAMILY = 'Inter, sans-serif';

export const DARK_THEME: ChartTheme = {
  background: '#181d26',
  text: '#e4e9f1',
  mutedText: '#9aa6b8',
  axis: '#5d6a7e',
  grid: '#272f3d',
  curves: ['#6ea4ff', '#ffa552', '#4fd0a6', '#e58fd0', '#e8d45a', '#6fd8ee', '#ff7f7f', '#b3a1ff'],
};

export const LIGHT_THEME: ChartTheme = {
  background: '#ffffff',
  text: '#1c2430',
  mutedText: '#566173',
  axis: '#8a94a6',
  grid: '#e6e9ef',
  curves: ['#1f63d6', '#d9640a', '#0a8f6a', '#b04a98', '#8f7a00', '#0b8aa6', '#c62f3b', '#6a4fd0'],
};
