import type { VNode } from "preact";
import { attempt } from "../state/notices.ts";
import { download, request } from "../state/request.ts";

export function Licences(): VNode {
  return (
    <footer class="help">
      <button
        type="button"
        class="link"
        onClick={() => attempt(async () => download(await request("GET licences", {})))}
      >
        许可证
      </button>
    </footer>
  );
}
