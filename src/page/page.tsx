import { render } from "preact";
import { App } from "./app.tsx";
import { startServed } from "./served.ts";
import { startStandalone } from "./standalone/folders.ts";
import { packedPaths } from "./standalone/packed-files.ts";
import { watchWindow } from "./window.ts";

if (packedPaths().length > 0) startStandalone();
else startServed();
watchWindow();

const root = document.getElementById("app") as HTMLElement;
root.replaceChildren();
render(<App />, root);
