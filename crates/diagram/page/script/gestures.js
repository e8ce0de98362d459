// Tells hovering, clicking and dragging apart, for a mouse, a pen or a finger.

/** How far the pointer moves before it drags, in pixels. */
const DRAG_START = 4;

/**
 * @param {HTMLElement} area
 * @param {Gestures} gestures
 */
export function followPointer(area, gestures) {
  /** @type {{first: PointerEvent, drag?: Drag} | undefined} */
  let press;
  /** @param {PointerEvent} event */
  const isOwn = (event) => press?.first.pointerId === event.pointerId;
  const cancel = () => {
    press?.drag?.cancel?.();
    press = undefined;
  };
  area.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || press) return;
    press = { first: event };
    area.setPointerCapture(event.pointerId);
  });
  area.addEventListener("pointermove", (event) => {
    if (!press) return gestures.hover(event);
    const distance = Math.hypot(event.clientX - press.first.clientX, event.clientY - press.first.clientY);
    if (!isOwn(event) || (!press.drag && distance < DRAG_START)) return;
    press.drag ??= gestures.startDrag(press.first);
    press.drag.move(event);
  });
  area.addEventListener("pointerup", (event) => {
    if (!press || !isOwn(event)) return;
    if (press.drag) press.drag.end?.();
    else gestures.click(event);
    press = undefined;
  });
  area.addEventListener("lostpointercapture", (event) => isOwn(event) && cancel());
  area.addEventListener("pointerleave", () => gestures.hover(undefined));
}

/**
 * @param {import("./camera.js").Camera | undefined} camera
 * @param {PointerEvent} first
 * @returns {Drag}
 */
export function panning(camera, first) {
  let last = first;
  return {
    move(event) {
      camera?.pan(event.clientX - last.clientX, event.clientY - last.clientY);
      last = event;
    },
  };
}

/**
 * @param {import("./camera.js").Camera} camera
 * @param {PointerEvent} first
 * @param {Mover} mover it has just picked something up
 * @returns {Drag}
 */
export function carrying(camera, first, mover) {
  const from = camera.pointAt(first);
  return {
    move(event) {
      const to = camera.pointAt(event);
      mover.dragBy({ x: to.x - from.x, y: to.y - from.y }, camera.scale);
    },
    end: () => mover.drop(),
    cancel: () => mover.putBack(),
  };
}
