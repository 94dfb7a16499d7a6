import type { VNode } from "preact";
import { itemsOf, valueIn } from "../../editor/edits.ts";
import { stepName } from "../../editor/fields.ts";
import { valueInWords } from "../../editor/views/values.ts";
import type { Path } from "../../messages/problem.ts";
import { Page, Panel } from "../parts/layout.tsx";
import { Remarks, Tally } from "../parts/notes.tsx";
import { lastJudged, verdicts } from "../state/checking.ts";
import { goToField } from "../state/navigation.ts";
import { amended, approval, inForce } from "../state/terms.ts";
import { Findings, Gauges } from "./verdicts.tsx";

const said = (...path: Path): string => valueInWords(inForce.value, path);

const pathsIn = (...list: Path): Path[] => itemsOf(valueIn(inForce.value, list)).map((_, index) => [...list, index]);

export function OverviewView(): VNode {
  const { notes = [], remarks = [] } = verdicts.value ?? {};
  const company = [said("company", "name"), said("company", "board"), said("company", "ownership")];
  const stage = (
    <span class={`badge is-${approval.value ? "pass" : "pending"}`}>{approval.value ? "已通过" : "草案"}</span>
  );
  return (
    <Page
      title={said("plan", "title") || "概览"}
      help={[stage, " ", company.filter(Boolean).join(" · ")]}
      class="overview"
    >
      <div class="columns">
        <Panel title="检查结果" actions={<Tally notes={notes} />}>
          <Findings />
          <Remarks remarks={[...remarks, "检查结果不构成法律意见。"]} />
        </Panel>
        <div>
          <Panel title="计划要点">
            <KeyTerms />
          </Panel>
          {lastJudged.value && (
            <Panel title="额度与价格">
              <Gauges />
            </Panel>
          )}
        </div>
      </div>
    </Page>
  );
}

function KeyTerms(): VNode {
  const line = (label: string, path: Path, unit = ""): [string, Path, string] => [
    label,
    path,
    said(...path) + (/\d$/.test(said(...path)) ? unit : ""),
  ];
  const lastAmended = amended.value.at(-1);
  const lines = [
    line("草案公告", ["plan", "announced"]),
    line("股东会", ["dates", "meeting"]),
    line("有效期", ["plan", "termMonths"], " 个月"),
    ...pathsIn("awards").flatMap((award) => [
      line(`${said(...award, "instrument")}价格（未经调整）`, [...award, "price"], " 元"),
      ...pathsIn(...award, "grants").flatMap((grant) => [
        line(`${stepName(inForce.value, grant)}数量`, [...grant, "quantity"]),
        line(`${stepName(inForce.value, grant)}日`, [...grant, "granted"]),
      ]),
    ]),
    ...(lastAmended ? [line("最近一次变更", [...lastAmended.place.slice(0, 2), "date"])] : []),
  ].filter(([, , value]) => value);
  if (lines.length === 0) return <p class="help">尚未填写。</p>;
  return (
    <dl class="key-terms">
      {lines.map(([label, path, value]) => (
        <div key={path.join()}>
          <dt>{label}</dt>
          <dd>
            <button type="button" class="link" onClick={() => goToField(path)}>
              {value}
            </button>
          </dd>
        </div>
      ))}
    </dl>
  );
}
