import type { Picture, Vertex } from '../messages.js';
import { keyOf, type Trace } from './trace.js';

type Role = 'upstream' | 'downstream' | 'subject';

/** The total horizontal padding between a list's text and its frame. */
const LIST_PADDING = 16;

/** Shows a trace in the picture, by setting `data-trace` for page.css. */
export class Highlighter {
  /** Callbacks that undo `#unfold`: each puts back the "and 9 more" line of a shortened list. */
  #restore: (() => void)[] = [];

  constructor(private readonly canvas: HTMLElement) {}

  /** The elements to zoom to for a highlighted vertex: the whole trace, if the subject is drawn in several places. */
  extentOf(picture: Picture, vertex: Vertex): Element[] {
    const elements = this.#elementsOf(picture, vertex).filter(({ dataset }) => dataset.trace);
    const isRepeated = elements.length > 1 && elements[0]?.dataset.trace === 'subject';
    return isRepeated ? [...this.canvas.querySelectorAll('[data-trace]')] : elements;
  }

  /** The elements that draw the vertices. A name left out of a long list is drawn by the list's "and 9 more" line. */
  #elementsOf({ nodes, folded }: Picture, ...vertices: Vertex[]): SVGElement[] {
    const keys = new Set(vertices.map(keyOf));
    const matches = (vertex: Vertex): boolean => keys.has(keyOf(vertex));
    return [
      ...nodes.filter(matches).flatMap(({ id }) => this.#find(id)),
      ...folded.filter(matches).flatMap(({ box }) => this.#find(box, ' > .folded')),
    ];
  }

  show(picture: Picture, trace: Trace | undefined): void {
    for (const restore of this.#restore.splice(0)) restore();
    for (const marked of this.canvas.querySelectorAll('[data-trace]')) marked.removeAttribute('data-trace');
    this.canvas.classList.toggle('tracing', trace !== undefined);
    if (!trace) return;

    for (const role of ['upstream', 'downstream'] as const) {
      const arrows = trace[role].arrows.flatMap((id) => this.#find(id));
      // An input may be in the lists of several steps, of which only some are on the traced path.
      const ends = new Set(arrows.flatMap(({ dataset }) => [dataset.from, dataset.to]));
      const isOnPath = (element: SVGElement): boolean =>
        element.matches('.step') || ends.has(element.closest('.box')?.id);
      mark([...arrows, ...this.#elementsOf(picture, ...trace[role].all).filter(isOnPath)], role);
    }
    mark(this.#elementsOf(picture, ...trace.inside), 'subject');
    const subjectElements = this.#elementsOf(picture, trace.subject);
    mark(subjectElements, 'subject');
    for (const line of subjectElements) if (line.matches('.folded')) this.#unfold(line, trace.subject.name);
    // SVG has no z-index, and a faded arrow must not cover a highlighted one.
    const lastFaded = [...this.canvas.querySelectorAll('.link:not([data-trace])')].at(-1);
    lastFaded?.after(...this.canvas.querySelectorAll('.link[data-trace]'));
  }

  /** Shows a name in place of "and 9 more", condensed if necessary, because a new layout would move every box. */
  #unfold(line: SVGElement, name: string): void {
    const [text, frame] = [line.querySelector('text'), line.parentElement?.querySelector('rect')];
    if (!text || !frame) return;
    const original = text.cloneNode(true);
    this.#restore.push(() => text.replaceWith(original));
    text.textContent = name;
    const availableWidth = frame.width.baseVal.value - LIST_PADDING;
    if (text.getComputedTextLength() <= availableWidth) return;
    text.setAttribute('textLength', String(availableWidth));
    text.setAttribute('lengthAdjust', 'spacingAndGlyphs');
  }

  #find(id: string, selectorSuffix = ''): SVGElement[] {
    const found = this.canvas.querySelector<SVGElement>(`#${CSS.escape(id)}${selectorSuffix}`);
    return found ? [found] : [];
  }
}

/** Sets `data-trace` on each element, and on the list that contains the element. */
function mark(elements: SVGElement[], role: Role): void {
  for (const element of elements) {
    for (const marked of [element, element.closest('.box')]) marked?.setAttribute('data-trace', role);
  }
}
