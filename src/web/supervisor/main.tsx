import { render } from "preact";
import "../styles/index.ts";
import "../styles/coordinator.css";
import "./supervisor.css";
import { linkToken } from "../ui/link-token.ts";
import { Page } from "./page.tsx";

render(<Page token={linkToken()} />, document.getElementById("app") as HTMLElement);
