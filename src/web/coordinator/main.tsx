import { render } from "preact";

render(<h1>keener</h1>, document.getElementById("app") as HTMLElement);
