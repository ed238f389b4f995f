import type {
  DiagramResult,
  PageMessage,
  DiagramNode,
  Picture,
  ExtensionMessage,
  Vertex,
  ViewOptions,
} from '../messages.js';
import { Camera, type Transform } from './camera.js';
import { renderDetails } from './details.js';
import { byId } from './dom.js';
import { Highlighter } from './highlighter.js';
import { setUpSearch } from './search.js';
import { keyOf, trace, verticesOf } from './trace.js';

/** The state that VS Code preserves while the page is hidden or the window is closed. */
interface State {
  uri?: string;
  view: ViewOptions;
  position?: Transform | undefined;
  /** The selected vertex, which stays highlighted wherever the pointer goes. */
  selected?: Vertex | undefined;
}

const ZOOM_STEP = 1.3;
const PAN_STEP = 60;

/** The delay before a hover highlights, so that the picture does not flicker as the pointer crosses it. */
const HOVER_DELAY_MS = 200;

const vscode = acquireVsCodeApi<State>();
const state = vscode.getState() ?? { view: { open: [], inputs: true, outputs: true, allNames: false } };
const nonce = document.currentScript?.nonce ?? '';

const [viewport, canvas, notice] = [byId('viewport'), byId('canvas'), byId('notice')];
const picker = byId<HTMLSelectElement>('process');
const subworkflows = byId<HTMLInputElement>('subworkflows');

const send = (message: PageMessage): void => vscode.postMessage(message);
const saveState = (change: Partial<State>): unknown => vscode.setState(Object.assign(state, change));
const camera = new Camera(viewport, canvas, state.position, (position) => saveState({ position }));

const highlighter = new Highlighter(canvas);
const search = setUpSearch(
  () => verticesOf(shown),
  (vertex) => {
    select(vertex);
    zoomTo(vertex);
  },
);

let shown: Picture = { picture: '', nodes: [], dependencies: [], folded: [] };

/** The vertex under the pointer, or with the keyboard focus. */
let hovered: Vertex | undefined;
let hoverTimer: number | undefined;

/** The node that the user last clicked, or pressed Enter or Space on. */
let lastActivated: DiagramNode | undefined;

function updateView(change: Partial<ViewOptions>): void {
  saveState({ view: { ...state.view, ...change } });
  send({ type: 'draw', view: state.view });
}

/** While the document cannot be drawn, the last picture stays, dimmed. */
function showResult(result: DiagramResult): void {
  notice.textContent = 'refusal' in result ? result.refusal : '';
  canvas.classList.toggle('stale', 'refusal' in result);
  if (result.workflows?.length) updatePicker(result.workflows);
  if ('refusal' in result) return;
  const nested = result.nodes.filter(({ path }) => path !== undefined);
  byId('nested').hidden = nested.length === 0;
  subworkflows.checked = nested.every(({ opened }) => opened);
  subworkflows.indeterminate = !subworkflows.checked && nested.some(({ opened }) => opened);
  if (result.picture !== shown.picture) replacePicture(result);
  shown = result;
  select(state.selected);
}

function replacePicture(picture: Picture): void {
  const anchor = [lastActivated, ...shown.nodes].find((node) => node?.kind === 'step' && elementOf(node));
  const hadFocus = canvas.contains(document.activeElement);
  camera.keepingAnchor(
    () => {
      shown = picture;
      canvas.replaceChildren(parseSvg(picture.picture));
    },
    () => anchor && elementOf(anchor),
  );
  if (hadFocus && lastActivated) elementOf(lastActivated)?.focus({ preventScroll: true });
}

/** The vertex, if the picture still has it. */
const ifShown = (vertex: Vertex | undefined): Vertex | undefined =>
  vertex && verticesOf(shown).find((other) => keyOf(other) === keyOf(vertex));

const zoomTo = (vertex: Vertex): void => camera.zoomTo(highlighter.extentOf(shown, vertex));

function highlight(): void {
  const subject = ifShown(state.selected) ?? ifShown(hovered);
  highlighter.show(shown, subject && trace(shown, subject));
}

function select(vertex: Vertex | undefined): void {
  saveState({ selected: vertex && { kind: vertex.kind, name: vertex.name } });
  const subject = ifShown(vertex);
  byId('details').hidden = !subject;
  byId('relations').replaceChildren(...(subject ? renderDetails(trace(shown, subject), zoomTo) : []));
  highlight();
}

function hover(target: EventTarget | null): void {
  const node = nodeAt(target);
  clearTimeout(hoverTimer);
  hoverTimer = setTimeout(() => {
    // The frame of an opened step is the background of the steps inside it.
    hovered = node?.kind === 'link' || node?.opened ? undefined : node;
    if (!ifShown(state.selected)) highlight();
  }, HOVER_DELAY_MS);
}

function nodeAt(target: EventTarget | null): DiagramNode | undefined {
  const id = (target as Element | null)?.closest('.node, .link')?.id;
  return shown.nodes.find((node) => node.id === id);
}

function parseSvg(picture: string): Element {
  const withNonce = picture.replace('<style', `<style nonce="${nonce}"`);
  const svg = new DOMParser().parseFromString(withNonce, 'image/svg+xml').documentElement;
  for (const node of svg.querySelectorAll('.node')) node.setAttribute('tabindex', '0');
  return svg;
}

function updatePicker(workflows: string[]): void {
  picker.hidden = workflows.length < 2;
  picker.replaceChildren(...workflows.map((id) => new Option(id, id)));
  picker.value = state.view.process ?? 'main';
  // The chosen workflow was renamed or deleted.
  if (state.view.process !== undefined && !workflows.includes(state.view.process)) updateView({ process: undefined });
}

/** Finds a node's element by kind and name, since the node may come from an earlier picture. */
function elementOf({ kind, name }: DiagramNode): SVGElement | undefined {
  const current = shown.nodes.find((node) => node.kind === kind && node.name === name);
  return (current && canvas.querySelector<SVGElement>(`#${CSS.escape(current.id)}`)) ?? undefined;
}

function activate(event: MouseEvent | KeyboardEvent, isToggle: boolean): void {
  const node = nodeAt(event.target);
  if (!node) return;
  lastActivated = node;
  if (isToggle && node.path !== undefined) return toggle(node.path, !node.opened);
  if (node.kind !== 'link') select(node);
  send({ type: 'reveal', id: node.id, target: event.ctrlKey || event.metaKey ? 'run' : 'location' });
}

function toggle(path: string, shouldOpen: boolean): void {
  const open = shown.nodes.flatMap((node) => (node.opened && node.path !== undefined ? node.path : []));
  updateView({ open: shouldOpen ? [...open, path] : open.filter((other) => !`${other}/`.startsWith(`${path}/`)) });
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

window.addEventListener('message', ({ data }: MessageEvent<ExtensionMessage>) => {
  if (data.type === 'file') saveState({ uri: data.uri });
  else if (data.type === 'diagram') showResult(data.result);
});
window.addEventListener('keydown', (event) => {
  const { key, target, altKey } = event;
  const hasControl = event.ctrlKey || event.metaKey;
  if (key === 'Enter' || key === ' ') return activate(event, key === ' ');
  if (altKey || (!hasControl && (target === picker || target === search))) return;
  const action = hasControl ? key === 'f' && KEYS['/'] : KEYS[key];
  if (!action) return;
  event.preventDefault();
  action();
});
viewport.addEventListener('click', (event) => {
  if (nodeAt(event.target)) activate(event, (event.target as Element).closest('.toggle') !== null);
  else select(undefined);
});
canvas.addEventListener('pointerover', ({ target }) => hover(target));
canvas.addEventListener('pointerleave', () => hover(null));
canvas.addEventListener('focusin', ({ target }) => {
  camera.reveal(target as Element);
  hover(target);
});
canvas.addEventListener('focusout', () => hover(null));

for (const name of ['inputs', 'outputs', 'allNames'] as const) {
  const checkbox = byId<HTMLInputElement>(name);
  checkbox.checked = state.view[name];
  checkbox.onchange = () => updateView({ [name]: checkbox.checked });
}
subworkflows.onchange = () => updateView({ open: subworkflows.checked ? ['*'] : [] });
picker.onchange = () => {
  camera.fit();
  updateView({ process: picker.value, open: [] });
};
byId('zoom-in').onclick = () => camera.zoomBy(ZOOM_STEP);
byId('zoom-out').onclick = () => camera.zoomBy(1 / ZOOM_STEP);
byId('fit').onclick = () => camera.fit();
byId('deselect').onclick = () => select(undefined);
byId('show-legend').onclick = () => {
  byId('show-legend').ariaExpanded = String(!byId('legend').toggleAttribute('hidden'));
};
byId('export').onclick = () => send({ type: 'export' });

updateView({});
