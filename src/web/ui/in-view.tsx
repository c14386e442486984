import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";

/** News that must not be missed: it scrolls into view as it appears, and screen readers read it out. */
export function InView({ children }: { children: ComponentChildren }) {
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => void place.current?.scrollIntoView({ block: "nearest" }), []);
  return (
    <div ref={place} role="status">
      {children}
    </div>
  );
}
