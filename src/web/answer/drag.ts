/** How near the window's edge a drag starts to scroll the page, in pixels. */
const SCROLL_ZONE = 72;
const SCROLL_STEP = 10;

function scrollNearEdge(pointerY: number): void {
  if (pointerY < SCROLL_ZONE) window.scrollBy(0, -SCROLL_STEP);
  else if (pointerY > window.innerHeight - SCROLL_ZONE) window.scrollBy(0, SCROLL_STEP);
}

/** Slides the rows to show row `from` moved by `distance`, and returns the place where it would land. */
function slideRows(rows: HTMLElement[], from: number, distance: number): number {
  const held = rows[from];
  const last = rows[rows.length - 1];
  const lowest = last.offsetTop + last.offsetHeight - held.offsetHeight;
  const top = Math.min(Math.max(held.offsetTop + distance, rows[0].offsetTop), lowest);
  let to = from;
  rows.forEach((row, index) => {
    const middle = row.offsetTop + row.offsetHeight / 2;
    const direction = Number(index < from && top < middle) - Number(index > from && top + held.offsetHeight > middle);
    to -= direction;
    row.style.translate = `0 ${row === held ? top - held.offsetTop : direction * held.offsetHeight}px`;
  });
  return to;
}

/** Follows a pointer that went down on a row of a list, until it drops the row or Escape puts it back. */
export function dragRow(start: PointerEvent, row: HTMLElement, onDrop: (to: number) => void): void {
  const rows = [...(row.parentElement?.children ?? [])] as HTMLElement[];
  if (!start.isPrimary || start.button !== 0) return;
  const from = rows.indexOf(row);
  const listening = new AbortController();
  let pointerY = start.clientY;
  let frame = 0;

  const slide = () => slideRows(rows, from, pointerY + window.scrollY - startY);
  const follow = () => {
    if (pointerY !== start.clientY) scrollNearEdge(pointerY);
    slide();
    frame = requestAnimationFrame(follow);
  };
  const finish = (to: number) => {
    listening.abort();
    cancelAnimationFrame(frame);
    row.classList.remove("held");
    for (const each of rows) each.style.translate = "";
    if (to !== from) onDrop(to);
  };

  const startY = start.clientY + window.scrollY;
  const { signal } = listening;
  start.preventDefault();
  row.classList.add("held");
  row.setPointerCapture(start.pointerId);
  row.addEventListener("pointermove", (event) => (pointerY = event.clientY), { signal });
  row.addEventListener("pointerup", () => finish(slide()), { signal });
  row.addEventListener("pointercancel", () => finish(from), { signal });
  window.addEventListener("keydown", (event) => event.key === "Escape" && finish(from), { signal });
  follow();
}
