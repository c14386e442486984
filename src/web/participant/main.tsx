import { render } from "preact";

render(<h1>Your choices</h1>, document.getElementById("app") as HTMLElement);
