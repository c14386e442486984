import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** The title of a screen. It takes the focus, so that keyboards and screen readers start each screen at its top. */
export function Heading({ level = 1, children }: { level?: 1 | 2; children: ComponentChildren }) {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    heading.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }, []);
  const Tag = level === 1 ? "h1" : "h2";
  return (
    <Tag ref={heading} tabIndex={-1}>
      {children}
    </Tag>
  );
}
