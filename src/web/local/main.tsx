import { render } from "preact";
import "../styles/index.ts";
import "../styles/coordinator.css";
import "../styles/tables.css";
import "../styles/local.css";
import { App } from "./app.tsx";

// A file dropped beside its target would be opened in place of the page, and the work lost.
for (const type of ["dragover", "drop"] as const) {
  window.addEventListener(type, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
}

render(<App />, document.getElementById("app") as HTMLElement);
