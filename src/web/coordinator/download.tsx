import type { ComponentChildren } from "preact";
import { Icon } from "../ui/icon.tsx";
import { fileAddress } from "./api.ts";

export function Download({ path, look = "", children }: { path: string; look?: string; children: ComponentChildren }) {
  return (
    <a class={`button ${look}`} href={fileAddress(path)} download>
      <Icon name="download" />
      {children}
    </a>
  );
}
