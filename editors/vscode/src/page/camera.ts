import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';

export interface Position {
  x: number;
  y: number;
  k: number;
}

const MARGIN = 12;

/** A small workflow is not blown up to fill the frame. */
const LARGEST_FIT = 1.25;

/** Pans and zooms a sheet within a frame. Until the user moves it, the whole sheet is kept in sight. */
export class Camera {
  readonly #zoom = zoom<HTMLElement, unknown>().scaleExtent([0.01, 8]).clickDistance(4);
  #isFitting: boolean;

  constructor(
    private readonly frame: HTMLElement,
    private readonly sheet: HTMLElement,
    start: Position | undefined,
    onMove: (position: Position | undefined) => void,
  ) {
    this.#isFitting = !start;
    this.#zoom.on('zoom', ({ transform: { x, y, k }, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      sheet.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
      sheet.style.setProperty('--scale', String(k));
      if (sourceEvent) this.#isFitting = false;
      onMove(this.#isFitting ? undefined : { x, y, k });
    });
    select(frame).call(this.#zoom).on('dblclick.zoom', null);
    if (start) this.#moveTo(start);
    // Not the frame, which shrinks when a click opens the details: the picture would move from under the pointer.
    new ResizeObserver(() => this.#refit()).observe(document.body);
  }

  fit(): void {
    this.#isFitting = true;
    this.#refit();
  }

  zoomBy(factor: number): void {
    this.#isFitting = false;
    this.#zoom.scaleBy(select(this.frame), factor);
  }

  panBy(right: number, down: number): void {
    this.#isFitting = false;
    const { x, y, k } = zoomTransform(this.frame);
    this.#moveTo({ x: x + right, y: y + down, k });
  }

  /** Changes the sheet. What `landmark` finds stays where it was on the screen, so that the user keeps their place. */
  through(change: () => void, landmark: () => Element | undefined): void {
    const before = landmark()?.getBoundingClientRect();
    change();
    const after = landmark()?.getBoundingClientRect();
    if (this.#isFitting) this.#refit();
    else if (before && after) this.panBy(before.left - after.left, before.top - after.top);
  }

  /** Brings an element to the middle, if it is out of sight. */
  bringIn(element: Element): void {
    const [box, frame] = [element.getBoundingClientRect(), this.frame.getBoundingClientRect()];
    if (box.right > frame.left && box.left < frame.right && box.bottom > frame.top && box.top < frame.bottom) return;
    this.panBy(frame.left + frame.width / 2 - box.left, frame.top + frame.height / 2 - box.top);
  }

  /** Centres some elements, at their natural size if they all fit. */
  zoomTo(elements: Element[]): void {
    if (elements.length === 0) return;
    const boxes = elements.map((element) => element.getBoundingClientRect());
    const [sheet, { k: now }] = [this.sheet.getBoundingClientRect(), zoomTransform(this.frame)];
    const left = (Math.min(...boxes.map((box) => box.left)) - sheet.left) / now;
    const right = (Math.max(...boxes.map((box) => box.right)) - sheet.left) / now;
    const top = (Math.min(...boxes.map((box) => box.top)) - sheet.top) / now;
    const bottom = (Math.max(...boxes.map((box) => box.bottom)) - sheet.top) / now;
    const { clientWidth: width, clientHeight: height } = this.frame;
    const k = Math.min(1, (width - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (bottom - top));
    if (k <= 0) return;
    this.#isFitting = false;
    this.#moveTo({ x: (width - k * (left + right)) / 2, y: (height - k * (top + bottom)) / 2, k });
  }

  #refit(): void {
    const { clientWidth: width, clientHeight: height } = this.frame;
    const { offsetWidth, offsetHeight } = this.sheet;
    if (offsetWidth === 0) return;
    const k = Math.min(LARGEST_FIT, (width - 2 * MARGIN) / offsetWidth, (height - 2 * MARGIN) / offsetHeight);
    if (!this.#isFitting || k <= 0) return;
    this.#moveTo({ x: (width - k * offsetWidth) / 2, y: (height - k * offsetHeight) / 2, k });
  }

  #moveTo({ x, y, k }: Position): void {
    this.#zoom.transform(select(this.frame), zoomIdentity.translate(x, y).scale(k));
  }
}
