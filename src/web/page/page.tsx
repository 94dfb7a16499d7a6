import { render } from "preact";
import { App } from "./app.tsx";
import { takeSecretFromAddress } from "./state/api.ts";
import { resume } from "./state/opening.ts";
import { watchWindow } from "./state/window.ts";

takeSecretFromAddress();
watchWindow();
void resume();
render(<App />, document.body);
