import type { Vertex } from '../messages.js';
import { byId, element } from './dom.js';

/** The vertices whose names hold every word of a query, in any case: the whole name first, then its start, then the shortest. */
function matching(vertices: Vertex[], query: string): Vertex[] {
  const wanted = query.trim().toLowerCase();
  const words = wanted.split(/\s+/);
  const startsRight = ({ name }: Vertex): number => Number(name.toLowerCase().startsWith(wanted));
  return vertices
    .filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)))
    .sort((a, b) => startsRight(b) - startsRight(a) || a.name.length - b.name.length);
}

/** Makes the search box list its matches, and returns the box. */
export function offerSearch(vertices: () => Vertex[], onChoice: (vertex: Vertex) => void): HTMLInputElement {
  const [box, list] = [byId<HTMLInputElement>('search'), byId('matches')];
  let matches: Vertex[] = [];
  let active = 0;

  function setOpen(isOpen: boolean): void {
    list.hidden = !isOpen;
    box.ariaExpanded = String(isOpen);
  }

  function activate(index: number): void {
    if (matches.length === 0) return box.removeAttribute('aria-activedescendant');
    list.children[active]?.removeAttribute('aria-selected');
    active = (index + matches.length) % matches.length;
    list.children[active]?.setAttribute('aria-selected', 'true');
    list.children[active]?.scrollIntoView({ block: 'nearest' });
    box.setAttribute('aria-activedescendant', `match-${active}`);
  }

  function choose(vertex: Vertex | undefined): void {
    if (!vertex) return;
    // The keys then pan and zoom again.
    box.blur();
    onChoice(vertex);
  }

  function update(): void {
    setOpen(box.value.trim() !== '');
    matches = list.hidden ? [] : matching(vertices(), box.value);
    const options = matches.map((vertex, index) =>
      element(
        'li',
        { id: `match-${index}`, role: 'option', onclick: () => choose(vertex) },
        element('span', {}, vertex.name),
        element('small', {}, vertex.kind),
      ),
    );
    list.replaceChildren(...(options.length > 0 ? options : [element('li', {}, 'No name in the picture matches')]));
    activate(0);
  }

  const KEYS: Record<string, () => void> = {
    ArrowDown: () => activate(active + 1),
    ArrowUp: () => activate(active - 1),
    Enter: () => choose(matches[active]),
    Escape: () => box.blur(),
  };
  box.onkeydown = (event) => {
    const action = KEYS[event.key];
    if (!action || event.isComposing) return;
    event.preventDefault();
    action();
  };
  box.oninput = box.onfocus = update;
  box.onblur = () => setOpen(false);
  // The box keeps the focus, or the list would close before the click.
  list.onmousedown = (event) => event.preventDefault();
  return box;
}
