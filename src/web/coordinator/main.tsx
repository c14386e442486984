import { render } from "preact";
import "../styles/index.ts";
import "../styles/coordinator.css";
import "../styles/mail.css";
import "../styles/tables.css";
import { App } from "./app.tsx";

render(<App />, document.getElementById("app") as HTMLElement);
