import { render } from "preact";
import { App } from "./app.tsx";
import { startServed } from "./served.ts";
import { watchWindow } from "./state/window.ts";

startServed();
watchWindow();
render(<App />, document.body);
