/** Milliseconds, as long as systems wait for the second half of a double click. */
const DOUBLE_TAP = 500;

/**
 * For a control that brings up a new screen, on which the second half of a double tap would press whatever came to
 * stand in its place. Not every browser counts taps, so the spot is also covered for a moment.
 */
export function oncePerTap(act: () => unknown) {
  return ({ detail, clientX, clientY }: MouseEvent) => {
    if (detail > 1) return;
    if (detail === 1) {
      const cover = document.createElement("div");
      cover.className = "tap-cover";
      cover.style.translate = `${clientX}px ${clientY}px`;
      cover.onmousedown = (event) => event.preventDefault();
      document.body.append(cover);
      setTimeout(() => cover.remove(), DOUBLE_TAP);
    }
    act();
  };
}
