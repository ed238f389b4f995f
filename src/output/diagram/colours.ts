export const LIGHT = {
  background: '#ffffff',
  text: '#1f2328',
  muted: '#565f69',
  line: '#3d4650',
  step: '#dcebff',
  border: '#3f6fb5',
  input: '#e6f5e9',
  output: '#f3ebfc',
  opened: '#f4f7fb',
  label: '#e9ecf0',
  accent: '#0969da',
  error: '#c21325',
  warning: '#8f5b00',
};

export type Colour = keyof typeof LIGHT;

export const DARK: Record<Colour, string> = {
  background: '#0d1117',
  text: '#e6edf3',
  muted: '#a5afba',
  line: '#b6c2cf',
  step: '#172f52',
  border: '#6a9fe8',
  input: '#13291c',
  output: '#271f3b',
  opened: '#151b24',
  label: '#272d36',
  accent: '#58a6ff',
  error: '#ff8580',
  warning: '#e3b341',
};
