// Dragging by mouse, pen or finger. Native drag and drop does not support touch on most phones.

/** A press that moves less than this is a click. */
const SLACK_PX = 6;

/** Starts dragging the pressed element, and calls `drop` if it is released over an agent's card. */
export function startDrag(press: PointerEvent, drop: (agent: number) => void): void {
  if (press.button !== 0) return;
  const chip = press.currentTarget as HTMLElement;
  const listening = new AbortController();
  const { signal } = listening;
  let isDragging = false;
  let over: HTMLElement | undefined;

  function move({ pageX, pageY, clientX, clientY }: PointerEvent): void {
    const [x, y] = [pageX - press.pageX, pageY - press.pageY];
    isDragging ||= Math.hypot(x, y) > SLACK_PX;
    if (!isDragging) return;
    chip.style.translate = `${x}px ${y}px`;
    over?.removeAttribute("data-over");
    over = document.elementsFromPoint(clientX, clientY)
      .find((element) => element.matches("[data-agent]")) as HTMLElement | undefined;
    over?.setAttribute("data-over", "");
  }

  function end({ type }: PointerEvent): void {
    chip.style.translate = "";
    over?.removeAttribute("data-over");
    // The click that ends a drag must not pick the item up again.
    if (isDragging) {
      addEventListener("click", (e) => e.stopPropagation(), { capture: true, signal });
    }
    chip.removeEventListener("pointermove", move);
    setTimeout(() => listening.abort());
    if (over && type === "pointerup") drop(Number(over.dataset.agent));
  }

  chip.setPointerCapture(press.pointerId);
  chip.addEventListener("pointermove", move, { signal });
  chip.addEventListener("pointerup", end, { signal });
  chip.addEventListener("pointercancel", end, { signal });
}
