import type { Drawing, FromPage, Part, ToPage, View } from '../messages.js';
import { Camera, type Position } from './camera.js';

/** What VS Code keeps while the page is hidden, or the window is closed. */
interface State {
  uri?: string;
  view: View;
  position?: Position | undefined;
}

const ZOOM_STEP = 1.3;
const PAN_STEP = 60;

const host = acquireVsCodeApi<State>();
const state = host.getState() ?? { view: { open: [], inputs: true, outputs: true, allNames: false } };
const nonce = document.currentScript?.nonce ?? '';

const byId = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;
const [frame, sheet, notice] = [byId('frame'), byId('sheet'), byId('notice')];
const picker = byId<HTMLSelectElement>('process');
const subworkflows = byId<HTMLInputElement>('subworkflows');

const send = (message: FromPage): void => host.postMessage(message);
const keep = (change: Partial<State>): unknown => host.setState(Object.assign(state, change));
const camera = new Camera(frame, sheet, state.position, (position) => keep({ position }));

let shown: { picture: string; nodes: Part[] } = { picture: '', nodes: [] };

/** What the user last clicked. */
let chosen: Part | undefined;

function look(change: Partial<View>): void {
  keep({ view: { ...state.view, ...change } });
  send({ type: 'draw', view: state.view });
}

/** While a text cannot be drawn, its last picture stays. */
function show(drawing: Drawing): void {
  notice.textContent = 'refusal' in drawing ? drawing.refusal : '';
  sheet.classList.toggle('stale', 'refusal' in drawing);
  if (drawing.workflows?.length) offer(drawing.workflows);
  if ('refusal' in drawing) return;
  const nested = drawing.nodes.filter(({ path }) => path !== undefined);
  byId('nested').hidden = nested.length === 0;
  subworkflows.checked = nested.every(({ opened }) => opened);
  subworkflows.indeterminate = !subworkflows.checked && nested.some(({ opened }) => opened);
  if (drawing.picture === shown.picture) return;
  const landmark = [chosen, ...shown.nodes].find((part) => part?.kind === 'step' && elementOf(part));
  const hadFocus = sheet.contains(document.activeElement);
  camera.through(
    () => {
      shown = drawing;
      sheet.replaceChildren(parse(drawing.picture));
    },
    () => landmark && elementOf(landmark),
  );
  if (hadFocus && chosen) elementOf(chosen)?.focus({ preventScroll: true });
}

function parse(picture: string): Element {
  const allowed = picture.replace('<style', `<style nonce="${nonce}"`);
  const svg = new DOMParser().parseFromString(allowed, 'image/svg+xml').documentElement;
  for (const node of svg.querySelectorAll('.node')) node.setAttribute('tabindex', '0');
  return svg;
}

function offer(workflows: string[]): void {
  picker.hidden = workflows.length < 2;
  picker.replaceChildren(...workflows.map((id) => new Option(id, id)));
  picker.value = state.view.process ?? 'main';
  // The chosen workflow was renamed or deleted.
  if (state.view.process !== undefined && !workflows.includes(state.view.process)) look({ process: undefined });
}

/** The part may be from an earlier picture. */
function elementOf({ kind, name }: Part): SVGElement | undefined {
  const now = shown.nodes.find((part) => part.kind === kind && part.name === name);
  return (now && sheet.querySelector<SVGElement>(`#${CSS.escape(now.id)}`)) ?? undefined;
}

function act(event: MouseEvent | KeyboardEvent, toggles: boolean): void {
  const id = (event.target as Element).closest('.node, .link')?.id;
  const part = shown.nodes.find((node) => node.id === id);
  if (!part) return;
  chosen = part;
  if (toggles && part.path !== undefined) toggle(part.path, !part.opened);
  else send({ type: 'reveal', id: part.id, target: event.ctrlKey || event.metaKey ? 'run' : 'location' });
}

function toggle(path: string, opens: boolean): void {
  const open = shown.nodes.flatMap((part) => (part.opened && part.path !== undefined ? part.path : []));
  look({ open: opens ? [...open, path] : open.filter((other) => !`${other}/`.startsWith(`${path}/`)) });
}

const KEYS: Record<string, () => void> = {
  '+': () => camera.zoomBy(ZOOM_STEP),
  '=': () => camera.zoomBy(ZOOM_STEP),
  '-': () => camera.zoomBy(1 / ZOOM_STEP),
  '0': () => camera.fit(),
  ArrowLeft: () => camera.panBy(PAN_STEP, 0),
  ArrowRight: () => camera.panBy(-PAN_STEP, 0),
  ArrowUp: () => camera.panBy(0, PAN_STEP),
  ArrowDown: () => camera.panBy(0, -PAN_STEP),
};

window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => {
  if (data.type === 'file') keep({ uri: data.uri });
  else if (data.type === 'drawing') show(data.drawing);
});
window.addEventListener('keydown', (event) => {
  if (event.key === 'Enter' || event.key === ' ') act(event, event.key === ' ');
  else if (event.target !== picker && !event.ctrlKey && !event.metaKey && !event.altKey) KEYS[event.key]?.();
});
sheet.addEventListener('click', (event) => act(event, (event.target as Element).closest('.toggle') !== null));
sheet.addEventListener('focusin', ({ target }) => camera.bringIn(target as Element));

for (const name of ['inputs', 'outputs', 'allNames'] as const) {
  const box = byId<HTMLInputElement>(name);
  box.checked = state.view[name];
  box.onchange = () => look({ [name]: box.checked });
}
subworkflows.onchange = () => look({ open: subworkflows.checked ? ['*'] : [] });
picker.onchange = () => {
  camera.fit();
  look({ process: picker.value, open: [] });
};
byId('zoom-in').onclick = () => camera.zoomBy(ZOOM_STEP);
byId('zoom-out').onclick = () => camera.zoomBy(1 / ZOOM_STEP);
byId('fit').onclick = () => camera.fit();
byId('export').onclick = () => send({ type: 'export' });

look({});
