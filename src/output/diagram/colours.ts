import { groupBy } from '../../base/collections.js';
import type { Arrow } from '../../commands/diagram/diagram.js';
import { connectsSteps, highestSeverity } from './labels.js';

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
  blue: '#1f6feb',
  green: '#1a7f37',
  violet: '#9a3fd0',
  teal: '#00838f',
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
  blue: '#58a6ff',
  green: '#56d364',
  violet: '#d2a8ff',
  teal: '#39d0d8',
};

/** Red and yellow are reserved for findings. */
const HUES = ['blue', 'green', 'violet', 'teal'] as const;
const FAN_OUT_THRESHOLD = 3;

export interface ArrowStyle {
  colour: Colour;
  width: number;
  /** Whether the arrow is one of many from the same step, which need more room to spread out. */
  fansOut: boolean;
}

/**
 * Styles arrows. The arrows of a step that feeds many others share a hue, so that they can be followed at crossings.
 */
export function arrowStyler(arrows: readonly Arrow[]): (arrow: Arrow) => ArrowStyle {
  const fanOuts = [...groupBy(arrows.filter(connectsSteps), ({ from }) => from)].filter(
    ([, outgoing]) => outgoing.length >= FAN_OUT_THRESHOLD,
  );
  const hues = new Map(fanOuts.map(([from], index) => [from, HUES[index % HUES.length]]));
  return (arrow) => {
    const severity = highestSeverity(arrow.findings);
    const hue = connectsSteps(arrow) ? hues.get(arrow.from) : undefined;
    const [colour, width] = connectsSteps(arrow) ? ([hue ?? 'line', 1.6] as const) : (['muted', 0.8] as const);
    return { colour: severity ?? colour, width: severity ? 2.5 : width, fansOut: hue !== undefined };
  };
}
