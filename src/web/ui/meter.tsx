/** A bar filled from 0 to 1. It only illustrates: the figure stands in words beside it. */
export function Meter({ share }: { share: number }) {
  return (
    <span class="meter">
      <span style={{ width: `${100 * share}%` }} />
    </span>
  );
}
