import { effect } from "@preact/signals";
import { Refused } from "../editor/refused.ts";
import { returns } from "./state/checking.ts";
import { view } from "./state/navigation.ts";
import { announce, attempt } from "./state/notices.ts";
import { openPlan } from "./state/opening.ts";
import { isUnsaved, plan } from "./state/plan.ts";
import { request, sendRequestsBy, type Transport } from "./state/request.ts";

// Session storage belongs to this tab and this port, and survives a reload.
const SECRET = "equiplan.secret";
const PLAN = "equiplan.plan";
const VIEW = "equiplan.view";

const overHttp: Transport = ({ method, path, body }, signal) =>
  fetch(path, { method, body, signal, headers: { Authorization: `Bearer ${sessionStorage.getItem(SECRET)}` } }).catch(
    () => {
      throw new Refused(
        `连接不上 equiplan，它的窗口可能已经关闭。未保存的内容仍在本页：请在端口 ${location.port} 上重新启动它，再把它显示的地址粘贴到本标签页。`,
      );
    },
  );

function takeSecretFromAddress(): boolean {
  if (!location.hash) return false;
  sessionStorage.setItem(SECRET, location.hash.slice(1));
  history.replaceState(null, "", "/");
  return true;
}

function keepThroughReload(): void {
  plan.value = JSON.parse(sessionStorage.getItem(PLAN) ?? "null") ?? undefined;
  view.value = sessionStorage.getItem(VIEW) ?? view.value;
  effect(() => sessionStorage.setItem(VIEW, view.value));
  effect(() => {
    try {
      sessionStorage.setItem(PLAN, JSON.stringify(plan.value ?? null));
    } catch {
      sessionStorage.removeItem(PLAN);
      announce("计划过大，刷新页面会丢失未保存的内容。请及时保存。");
    }
  });
}

/** After a reload the plan is still here. A new run opens the one that it names, unless work would be lost. */
function resume(): Promise<void> {
  if (takeSecretFromAddress() && !isUnsaved.value) plan.value = undefined;
  return attempt(async () => {
    const { requested } = await request("GET folder", {});
    if (requested && !plan.value) await openPlan(requested);
  });
}

/** Sets the page up as `equiplan serve` gives it. */
export function startServed(): void {
  sendRequestsBy(overHttp);
  keepThroughReload();
  addEventListener("hashchange", () => {
    void resume();
    returns.value++;
  });
  void resume();
}
