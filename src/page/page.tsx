import { render } from "preact";
import { App } from "./app.tsx";

import { resume } from "./state/opening.ts";
import { watchWindow } from "./state/window.ts";

watchWindow();
void resume();
render(<App />, document.body);
