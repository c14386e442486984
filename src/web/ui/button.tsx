import type { ComponentChildren, Ref } from "preact";
import { Icon, type IconName } from "./icon.tsx";

interface ButtonProps {
  /** Any of primary, quiet, danger, compact, square and skip. */
  look?: string;
  icon?: IconName;
  /** The name for screen readers, where the visible words do not say enough. */
  label?: string;
  /** Does nothing, but unlike a disabled button keeps the keyboard's focus. */
  off?: boolean;
  /** Without this it submits its form. */
  onClick?: (event: MouseEvent) => void;
  buttonRef?: Ref<HTMLButtonElement>;
  children?: ComponentChildren;
}

export function Button({ look = "", icon, label, off, onClick, buttonRef, children }: ButtonProps) {
  return (
    <button
      ref={buttonRef}
      type={onClick ? "button" : "submit"}
      class={`button ${look}`}
      aria-label={label}
      aria-disabled={off || undefined}
      onClick={(event) => (off ? event.preventDefault() : onClick?.(event))}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
