import type { Drawing, FromPage, Part, Picture, ToPage, Vertex, View } from '../messages.js';
import { Camera, type Position } from './camera.js';
import { describe } from './details.js';
import { byId } from './dom.js';
import { Highlighter } from './highlighter.js';
import { offerSearch } from './search.js';
import { keyOf, trace, verticesOf } from './trace.js';

/** What VS Code keeps while the page is hidden, or the window is closed. */
interface State {
  uri?: string;
  view: View;
  position?: Position | undefined;
  /** Stays highlighted wherever the pointer goes. */
  selected?: Vertex | undefined;
}

const ZOOM_STEP = 1.3;
const PAN_STEP = 60;

/** How long the pointer must rest, in milliseconds, so that the picture does not flicker as the pointer crosses it. */
const HOVER_DELAY = 200;

const host = acquireVsCodeApi<State>();
const state = host.getState() ?? { view: { open: [], inputs: true, outputs: true, allNames: false } };
const nonce = document.currentScript?.nonce ?? '';

const [frame, sheet, notice] = [byId('frame'), byId('sheet'), byId('notice')];
const picker = byId<HTMLSelectElement>('process');
const subworkflows = byId<HTMLInputElement>('subworkflows');

const send = (message: FromPage): void => host.postMessage(message);
const keep = (change: Partial<State>): unknown => host.setState(Object.assign(state, change));
const camera = new Camera(frame, sheet, state.position, (position) => keep({ position }));

const highlighter = new Highlighter(sheet);
const search = offerSearch(
  () => verticesOf(shown),
  (vertex) => {
    select(vertex);
    zoomTo(vertex);
  },
);

let shown: Picture = { picture: '', nodes: [], dependencies: [], folded: [] };

/** What the pointer or the keyboard's focus is on. */
let pointedAt: Vertex | undefined;
let hoverTimer: number | undefined;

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
  if (drawing.picture !== shown.picture) replacePicture(drawing);
  shown = drawing;
  select(state.selected);
}

function replacePicture(drawing: Picture): void {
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

/** The vertex, if the picture still has it. */
const ifShown = (vertex: Vertex | undefined): Vertex | undefined =>
  vertex && verticesOf(shown).find((other) => keyOf(other) === keyOf(vertex));

const zoomTo = (vertex: Vertex): void => camera.zoomTo(highlighter.extentOf(shown, vertex));

function highlight(): void {
  const subject = ifShown(state.selected) ?? ifShown(pointedAt);
  highlighter.show(shown, subject && trace(shown, subject));
}

function select(vertex: Vertex | undefined): void {
  keep({ selected: vertex && { kind: vertex.kind, name: vertex.name } });
  const subject = ifShown(vertex);
  byId('details').hidden = !subject;
  byId('relations').replaceChildren(...(subject ? describe(trace(shown, subject), zoomTo) : []));
  highlight();
}

function pointAt(target: EventTarget | null): void {
  const part = partAt(target);
  clearTimeout(hoverTimer);
  hoverTimer = setTimeout(() => {
    // The frame of an opened step is the background of the steps inside it.
    pointedAt = part?.kind === 'link' || part?.opened ? undefined : part;
    if (!ifShown(state.selected)) highlight();
  }, HOVER_DELAY);
}

function partAt(target: EventTarget | null): Part | undefined {
  const id = (target as Element | null)?.closest('.node, .link')?.id;
  return shown.nodes.find((node) => node.id === id);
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
  const part = partAt(event.target);
  if (!part) return;
  chosen = part;
  if (toggles && part.path !== undefined) return toggle(part.path, !part.opened);
  if (part.kind !== 'link') select(part);
  send({ type: 'reveal', id: part.id, target: event.ctrlKey || event.metaKey ? 'run' : 'location' });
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
  '/': () => {
    search.focus();
    search.select();
  },
  Escape: () => select(undefined),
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
  const { key, target, altKey } = event;
  const hasControl = event.ctrlKey || event.metaKey;
  if (key === 'Enter' || key === ' ') return act(event, key === ' ');
  if (altKey || (!hasControl && (target === picker || target === search))) return;
  const action = hasControl ? key === 'f' && KEYS['/'] : KEYS[key];
  if (!action) return;
  event.preventDefault();
  action();
});
frame.addEventListener('click', (event) => {
  if (partAt(event.target)) act(event, (event.target as Element).closest('.toggle') !== null);
  else select(undefined);
});
sheet.addEventListener('pointerover', ({ target }) => pointAt(target));
sheet.addEventListener('pointerleave', () => pointAt(null));
sheet.addEventListener('focusin', ({ target }) => {
  camera.bringIn(target as Element);
  pointAt(target);
});
sheet.addEventListener('focusout', () => pointAt(null));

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
byId('deselect').onclick = () => select(undefined);
byId('show-legend').onclick = () => {
  byId('show-legend').ariaExpanded = String(!byId('legend').toggleAttribute('hidden'));
};
byId('export').onclick = () => send({ type: 'export' });

look({});
