import type { Vertex } from '../messages.js';
import { byId, element } from './dom.js';

/**
 * The vertices whose names contain every word of a query, ignoring case. Prefix matches come first, then shorter names.
 */
function findMatches(vertices: Vertex[], query: string): Vertex[] {
  const normalised = query.trim().toLowerCase();
  const words = normalised.split(/\s+/);
  const prefixScore = ({ name }: Vertex): number => Number(name.toLowerCase().startsWith(normalised));
  return vertices
    .filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)))
    .sort((a, b) => prefixScore(b) - prefixScore(a) || a.name.length - b.name.length);
}

/** Makes the search box list its matches, and returns the box. */
export function setUpSearch(vertices: () => Vertex[], onChoice: (vertex: Vertex) => void): HTMLInputElement {
  const [input, list] = [byId<HTMLInputElement>('search'), byId('matches')];
  let matches: Vertex[] = [];
  let active = 0;

  function setOpen(isOpen: boolean): void {
    list.hidden = !isOpen;
    input.ariaExpanded = String(isOpen);
  }

  function activate(index: number): void {
    if (matches.length === 0) return input.removeAttribute('aria-activedescendant');
    list.children[active]?.removeAttribute('aria-selected');
    active = (index + matches.length) % matches.length;
    list.children[active]?.setAttribute('aria-selected', 'true');
    list.children[active]?.scrollIntoView({ block: 'nearest' });
    input.setAttribute('aria-activedescendant', `match-${active}`);
  }

  function choose(vertex: Vertex | undefined): void {
    if (!vertex) return;
    // Release the focus, so that keys pan and zoom again.
    input.blur();
    onChoice(vertex);
  }

  function update(): void {
    setOpen(input.value.trim() !== '');
    matches = list.hidden ? [] : findMatches(vertices(), input.value);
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
    Escape: () => input.blur(),
  };
  input.onkeydown = (event) => {
    const action = KEYS[event.key];
    if (!action || event.isComposing) return;
    event.preventDefault();
    action();
  };
  input.oninput = input.onfocus = update;
  input.onblur = () => setOpen(false);
  // Keep the focus in the search box; otherwise the list would close before the click.
  list.onmousedown = (event) => event.preventDefault();
  return input;
}
