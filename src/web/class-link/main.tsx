import { render } from "preact";
import "../styles/index.ts";
import { Page } from "./page.tsx";

window.addEventListener("hashchange", () => location.reload());
// A link that ends a sentence is often copied with its full stop.
render(<Page code={location.hash.match(/[0-9a-f]+/)?.[0] ?? "0"} />, document.getElementById("app") as HTMLElement);
