import type { Picture, Vertex } from '../messages.js';
import { keyOf, type Trace } from './trace.js';

type Role = 'upstream' | 'downstream' | 'subject';

/** The room between a list's text and its frame, on both sides together. */
const LIST_PADDING = 16;

/** Shows a trace in the picture, by setting `data-trace` for page.css. */
export class Highlighter {
  /** Puts back the "and 9 more" that a folded name has replaced. */
  #restore: (() => void)[] = [];

  constructor(private readonly sheet: HTMLElement) {}

  /** What to bring into sight for a highlighted vertex. For a subject that is drawn in several places, the whole trace. */
  extentOf(picture: Picture, vertex: Vertex): Element[] {
    const places = this.#elementsOf(picture, vertex).filter(({ dataset }) => dataset.trace);
    const isSpread = places.length > 1 && places[0]?.dataset.trace === 'subject';
    return isSpread ? [...this.sheet.querySelectorAll('[data-trace]')] : places;
  }

  /** Each place where a vertex is drawn. For a folded name, that is the last line of its list. */
  #elementsOf({ nodes, folded }: Picture, ...vertices: Vertex[]): SVGElement[] {
    const keys = new Set(vertices.map(keyOf));
    const isWanted = (vertex: Vertex): boolean => keys.has(keyOf(vertex));
    return [
      ...nodes.filter(isWanted).flatMap(({ id }) => this.#find(id)),
      ...folded.filter(isWanted).flatMap(({ box }) => this.#find(box, ' > .folded')),
    ];
  }

  show(picture: Picture, trace: Trace | undefined): void {
    for (const restore of this.#restore.splice(0)) restore();
    for (const marked of this.sheet.querySelectorAll('[data-trace]')) marked.removeAttribute('data-trace');
    this.sheet.classList.toggle('tracing', trace !== undefined);
    if (!trace) return;

    for (const role of ['upstream', 'downstream'] as const) {
      const arrows = trace[role].arrows.flatMap((id) => this.#find(id));
      // An input may be named in the lists of several steps, of which only some are on the way.
      const ends = new Set(arrows.flatMap(({ dataset }) => [dataset.from, dataset.to]));
      const isOnTheWay = (one: SVGElement): boolean => one.matches('.step') || ends.has(one.closest('.box')?.id);
      mark([...arrows, ...this.#elementsOf(picture, ...trace[role].all).filter(isOnTheWay)], role);
    }
    mark(this.#elementsOf(picture, ...trace.inside), 'subject');
    const own = this.#elementsOf(picture, trace.subject);
    mark(own, 'subject');
    for (const line of own) if (line.matches('.folded')) this.#unfold(line, trace.subject.name);
    // SVG has no z-index, and a faded arrow must not cover a highlighted one.
    const lastFaded = [...this.sheet.querySelectorAll('.link:not([data-trace])')].at(-1);
    lastFaded?.after(...this.sheet.querySelectorAll('.link[data-trace]'));
  }

  /** Writes a name in place of "and 9 more", narrowed if need be. A new layout would move everything. */
  #unfold(line: SVGElement, name: string): void {
    const [text, frame] = [line.querySelector('text'), line.parentElement?.querySelector('rect')];
    if (!text || !frame) return;
    const original = text.cloneNode(true);
    this.#restore.push(() => text.replaceWith(original));
    text.textContent = name;
    const room = frame.width.baseVal.value - LIST_PADDING;
    if (text.getComputedTextLength() <= room) return;
    text.setAttribute('textLength', String(room));
    text.setAttribute('lengthAdjust', 'spacingAndGlyphs');
  }

  #find(id: string, within = ''): SVGElement[] {
    const found = this.sheet.querySelector<SVGElement>(`#${CSS.escape(id)}${within}`);
    return found ? [found] : [];
  }
}

/** A list is marked along with any of its rows. */
function mark(elements: SVGElement[], role: Role): void {
  for (const one of elements) for (const marked of [one, one.closest('.box')]) marked?.setAttribute('data-trace', role);
}
