export function Legend({ shades }: { shades: readonly (readonly [shade: string, words: string])[] }) {
  return (
    <ul class="legend row small muted" aria-hidden="true">
      {shades.map(([shade, words]) => (
        <li key={shade}>
          <span class={`shade-${shade}`} />
          {words}
        </li>
      ))}
    </ul>
  );
}
