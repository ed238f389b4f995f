import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';

export interface Transform {
  x: number;
  y: number;
  k: number;
}

const MARGIN = 12;

/** Keeps a small workflow from being enlarged to fill the viewport. */
const MAX_FIT_SCALE = 1.25;

/** Pans and zooms the canvas within the viewport. Until the user pans or zooms, the whole canvas is kept visible. */
export class Camera {
  readonly #zoom = zoom<HTMLElement, unknown>().scaleExtent([0.01, 8]).clickDistance(4);
  #isFitting: boolean;

  constructor(
    private readonly viewport: HTMLElement,
    private readonly canvas: HTMLElement,
    initial: Transform | undefined,
    onMove: (transform: Transform | undefined) => void,
  ) {
    this.#isFitting = !initial;
    this.#zoom.on('zoom', ({ transform: { x, y, k }, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      canvas.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
      canvas.style.setProperty('--scale', String(k));
      if (sourceEvent) this.#isFitting = false;
      onMove(this.#isFitting ? undefined : { x, y, k });
    });
    select(viewport).call(this.#zoom).on('dblclick.zoom', null);
    if (initial) this.#moveTo(initial);
    // Observe the body, because the viewport shrinks when a click opens the details, and a refit would then move the
    // picture from under the pointer.
    new ResizeObserver(() => this.#refit()).observe(document.body);
  }

  fit(): void {
    this.#isFitting = true;
    this.#refit();
  }

  zoomBy(factor: number): void {
    this.#isFitting = false;
    this.#zoom.scaleBy(select(this.viewport), factor);
  }

  panBy(right: number, down: number): void {
    this.#isFitting = false;
    const { x, y, k } = zoomTransform(this.viewport);
    this.#moveTo({ x: x + right, y: y + down, k });
  }

  /** Applies a change to the canvas, keeping the element that `findAnchor` returns at the same screen position. */
  keepingAnchor(change: () => void, findAnchor: () => Element | undefined): void {
    const before = findAnchor()?.getBoundingClientRect();
    change();
    const after = findAnchor()?.getBoundingClientRect();
    if (this.#isFitting) this.#refit();
    else if (before && after) this.panBy(before.left - after.left, before.top - after.top);
  }

  /** Centres an element that is outside the viewport. */
  reveal(element: Element): void {
    const [box, viewportBox] = [element.getBoundingClientRect(), this.viewport.getBoundingClientRect()];
    if (
      box.right > viewportBox.left &&
      box.left < viewportBox.right &&
      box.bottom > viewportBox.top &&
      box.top < viewportBox.bottom
    ) {
      return;
    }
    this.panBy(viewportBox.left + viewportBox.width / 2 - box.left, viewportBox.top + viewportBox.height / 2 - box.top);
  }

  /** Centres some elements, at their natural size if they all fit. */
  zoomTo(elements: Element[]): void {
    if (elements.length === 0) return;
    const boxes = elements.map((element) => element.getBoundingClientRect());
    const [canvasBox, { k: scale }] = [this.canvas.getBoundingClientRect(), zoomTransform(this.viewport)];
    const left = (Math.min(...boxes.map((box) => box.left)) - canvasBox.left) / scale;
    const right = (Math.max(...boxes.map((box) => box.right)) - canvasBox.left) / scale;
    const top = (Math.min(...boxes.map((box) => box.top)) - canvasBox.top) / scale;
    const bottom = (Math.max(...boxes.map((box) => box.bottom)) - canvasBox.top) / scale;
    const { clientWidth: width, clientHeight: height } = this.viewport;
    const k = Math.min(1, (width - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (bottom - top));
    if (k <= 0) return;
    this.#isFitting = false;
    this.#moveTo({ x: (width - k * (left + right)) / 2, y: (height - k * (top + bottom)) / 2, k });
  }

  #refit(): void {
    const { clientWidth: width, clientHeight: height } = this.viewport;
    const { offsetWidth, offsetHeight } = this.canvas;
    if (offsetWidth === 0) return;
    const k = Math.min(MAX_FIT_SCALE, (width - 2 * MARGIN) / offsetWidth, (height - 2 * MARGIN) / offsetHeight);
    if (!this.#isFitting || k <= 0) return;
    this.#moveTo({ x: (width - k * offsetWidth) / 2, y: (height - k * offsetHeight) / 2, k });
  }

  #moveTo({ x, y, k }: Transform): void {
    this.#zoom.transform(select(this.viewport), zoomIdentity.translate(x, y).scale(k));
  }
}
