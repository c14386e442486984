import { render } from "preact";
import "../styles/index.ts";
import { Page } from "./page.tsx";

// Opening another personal link in the same tab changes only the fragment.
window.addEventListener("hashchange", () => location.reload());
render(<Page token={location.hash.slice(1)} />, document.getElementById("app") as HTMLElement);
