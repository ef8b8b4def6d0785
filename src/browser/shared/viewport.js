// Which part of a page an element shows. Dragging pans, and the wheel or two fingers zoom.

/**
 * @import { Area, Position } from "./mask.js"
 * @typedef {{ x: number, y: number }} Point In pixels from the element's corner.
 * @typedef {Point & { zoom: number }} View Where the mask's corner lies, and the pixels of a cell's side.
 * @typedef {{ move: (to: Position) => void, drop: () => void }} Drag
 */

/** In pixels to a cell. The smallest type of a clue is then as large as ordinary text. */
const LARGEST_ZOOM = 140;

/** The whole page is shown at no more than this, so that a tiny one does not fill the screen. */
const LARGEST_WHOLE_ZOOM = 80;

/** The pixels that are left free around the page. */
const MARGIN = 10;

/** A pointer that moves fewer pixels than this makes a click, and not a drag. */
const CLICK_SLACK = 6;

/** Turning the wheel by this many pixels zooms by a factor of e. */
const WHEEL_PIXELS = 400;

export class Viewport {
  /** @type {(point: Position) => void} */
  onClick = () => {};

  /**
   * May take a drag over, which then does not pan.
   * @type {(from: Position, event: PointerEvent) => Drag | undefined}
   */
  onDragStart = () => undefined;

  #element;
  #draw;
  #frame = 0;
  #extent = { top: 0, left: 0, height: 1, width: 1 };

  /** @type {View | undefined} Undefined while the whole page is shown, whatever size the element gets. */
  #chosen;

  /** @type {Map<number, Point>} */
  #pointers = new Map();

  /** @type {"click" | "pan" | Drag} */
  #gesture = "click";

  /**
   * @param {HTMLElement} element
   * @param {() => void} draw Is called at most once a frame.
   */
  constructor(element, draw) {
    this.#element = element;
    this.#draw = draw;
    element.addEventListener("pointerdown", (event) => this.#press(event));
    element.addEventListener("pointermove", (event) => this.#move(event));
    element.addEventListener("pointerup", (event) => this.#release(event));
    element.addEventListener("pointercancel", (event) => this.#pointers.delete(event.pointerId));
    element.addEventListener("wheel", (event) => this.#turnWheel(event), { passive: false });
    new ResizeObserver(() => this.redraw()).observe(element);
  }

  /** @param {Area} area All that can be shown, in cells. */
  set extent(area) {
    this.#extent = area;
    this.redraw();
  }

  /** @returns {View} */
  get view() {
    const { top, left, height, width } = this.#extent;
    const { clientWidth, clientHeight } = this.#element;
    const { x, y, zoom } = this.#chosen ?? { x: 0, y: 0, zoom: this.#wholeZoom };
    return {
      x: keepInSight(x + left * zoom, width * zoom, clientWidth) - left * zoom,
      y: keepInSight(y + top * zoom, height * zoom, clientHeight) - top * zoom,
      zoom,
    };
  }

  get showsWholePage() {
    return this.#chosen === undefined;
  }

  /** @returns {Area} In cells, with their fractions. */
  get visible() {
    const { x, y, zoom } = this.view;
    const { clientWidth, clientHeight } = this.#element;
    return { top: -y / zoom, left: -x / zoom, height: clientHeight / zoom, width: clientWidth / zoom };
  }

  get #wholeZoom() {
    const across = (this.#element.clientWidth - 2 * MARGIN) / this.#extent.width;
    const down = (this.#element.clientHeight - 2 * MARGIN) / this.#extent.height;
    return Math.max(Number.EPSILON, Math.min(across, down, LARGEST_WHOLE_ZOOM));
  }

  showWholePage() {
    this.#look(undefined);
  }

  /**
   * @param {number} factor
   * @param {Point} centre The point that stays where it is.
   */
  zoomBy(factor, centre = { x: this.#element.clientWidth / 2, y: this.#element.clientHeight / 2 }) {
    const { x, y, zoom } = this.view;
    const allowed = Math.min(factor, LARGEST_ZOOM / zoom);
    const corner = { x: centre.x - (centre.x - x) * allowed, y: centre.y - (centre.y - y) * allowed };
    this.#look({ ...corner, zoom: zoom * allowed });
  }

  /**
   * Pans as little as it must to show an area.
   * @param {Area} area
   * @param {number} leastZoom If the cells are smaller, it zooms in on the area first.
   */
  reveal(area, leastZoom = 0) {
    const before = this.view;
    if (before.zoom < leastZoom) {
      const x = before.x + (area.left + area.width / 2) * before.zoom;
      const y = before.y + (area.top + area.height / 2) * before.zoom;
      this.zoomBy(leastZoom / before.zoom, { x, y });
    }

    const { x, y, zoom } = this.view;
    this.#panBy(
      shiftIntoSight(x + area.left * zoom, area.width * zoom, this.#element.clientWidth),
      shiftIntoSight(y + area.top * zoom, area.height * zoom, this.#element.clientHeight),
    );
  }

  redraw() {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(this.#draw);
  }

  /** @param {View | undefined} view */
  #look(view) {
    this.#chosen = view && view.zoom > this.#wholeZoom ? view : undefined;
    this.redraw();
  }

  /** @type {(byX: number, byY: number) => void} */
  #panBy(byX, byY) {
    const { x, y, zoom } = this.view;
    this.#look({ x: x + byX, y: y + byY, zoom });
  }

  /** @param {MouseEvent} event */
  #pointOf(event) {
    const box = this.#element.getBoundingClientRect();
    return { x: event.clientX - box.left, y: event.clientY - box.top };
  }

  /** @param {Point} point */
  #positionOf(point) {
    const { x, y, zoom } = this.view;
    return { row: (point.y - y) / zoom, column: (point.x - x) / zoom };
  }

  /** @param {PointerEvent} event */
  #press(event) {
    if (event.button !== 0) return;
    this.#element.setPointerCapture(event.pointerId);
    this.#pointers.set(event.pointerId, this.#pointOf(event));
    this.#gesture = this.#pointers.size === 1 ? "click" : "pan";
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const from = this.#pointers.get(event.pointerId);
    if (!from) return;

    const to = this.#pointOf(event);
    if (this.#gesture === "click") {
      if (distance(from, to) < CLICK_SLACK) return;
      this.#gesture = this.onDragStart(this.#positionOf(from), event) ?? "pan";
    }

    const otherFinger = [...this.#pointers.values()].find((point) => point !== from);
    this.#pointers.set(event.pointerId, to);
    if (this.#gesture !== "pan") {
      this.#gesture.move(this.#positionOf(to));
      return;
    }

    const middle = { x: (to.x + (otherFinger ?? to).x) / 2, y: (to.y + (otherFinger ?? to).y) / 2 };
    this.#panBy((to.x - from.x) / this.#pointers.size, (to.y - from.y) / this.#pointers.size);
    if (otherFinger) this.zoomBy(distance(to, otherFinger) / Math.max(1, distance(from, otherFinger)), middle);
  }

  /** @param {PointerEvent} event */
  #release(event) {
    const wasPressed = this.#pointers.delete(event.pointerId);
    if (!wasPressed) return;
    if (this.#gesture === "click") this.onClick(this.#positionOf(this.#pointOf(event)));
    else if (this.#gesture !== "pan") this.#gesture.drop();
  }

  /** @param {WheelEvent} event */
  #turnWheel(event) {
    event.preventDefault();
    this.zoomBy(Math.exp(-event.deltaY / WHEEL_PIXELS), this.#pointOf(event));
  }
}

/** @type {(one: Point, other: Point) => number} */
const distance = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);

/**
 * Along one axis: centres a page that is smaller than the room, and lets a larger one leave no gap.
 * @type {(start: number, length: number, room: number) => number}
 */
function keepInSight(start, length, room) {
  if (length <= room - 2 * MARGIN) return (room - length) / 2;
  return Math.min(MARGIN, Math.max(room - MARGIN - length, start));
}

/**
 * Along one axis: the shortest shift that brings a stretch into the room, or at least its start.
 * @type {(start: number, length: number, room: number) => number}
 */
const shiftIntoSight = (start, length, room) => Math.max(MARGIN - start, Math.min(0, room - MARGIN - start - length));
