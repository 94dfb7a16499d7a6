import type { ComponentType, VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { applies } from "../../editor/applicability.ts";
import { fieldsOf, textOf } from "../../editor/edits.ts";
import { boardOfCode } from "../../editor/wizard/board.ts";
import { AWARD, FIRST_GRANT, METRICS, PRICE_FILE, RESERVE } from "../../editor/wizard/paths.ts";
import type { Path } from "../../messages/problem.ts";
import { Field, namesIn } from "../form/field.tsx";
import { PercentBox } from "../parts/boxes.tsx";
import { Panel } from "../parts/layout.tsx";
import { NoteList, Passed, Tally } from "../parts/notes.tsx";
import { needsAttention } from "../parts/statuses.ts";
import { useForm } from "../state/plan-form.ts";
import { newPlan } from "./state.ts";
import { PriceUpload, RosterUpload } from "./uploads.tsx";

const under = (owner: Path, names: string): Path[] => names.split(" ").map((name) => [...owner, name]);

/** Those of the fields that mean something for this company and instrument. */
function Asked({ paths }: { paths: readonly Path[] }): VNode {
  const form = useForm();
  return <>{paths.map((path) => applies(form.data, path) && <Field key={form.idOf(path)} path={path} />)}</>;
}

const COMPANY = under(["company"], "name shortName code board ownership shareCapital parValue");

function Company(): VNode {
  const form = useForm();
  const board = boardOfCode(textOf(form.typedAt(["company", "code"])));
  const derived = useRef(board);
  useEffect(() => {
    if (board && board !== derived.current) form.set(["company", "board"], board);
    derived.current = board;
  }, [board]);
  return (
    <Panel title="公司">
      <Asked paths={[...COMPANY, ...under(["company"], "netAssetsPerShare unprofitable")]} />
    </Panel>
  );
}

function Size(): VNode {
  const { form, reserveShare } = newPlan.value;
  const setShare = (typed: string): void => {
    reserveShare.value = typed;
  };
  return (
    <>
      <Panel title="工具与规模" help="数量是首次授予的，不含预留。选择名册后自动填入其合计。">
        <Asked paths={under(AWARD, "instrument sources")} />
        <Asked paths={[["wording", "buyback"]]} />
        <RosterUpload />
        <Field path={[...FIRST_GRANT, "quantity"]} />
        <div class="field">
          <label for="reserve-share">预留比例</label>
          <div class="control">
            <PercentBox id="reserve-share" aria-label="预留比例" value={reserveShare.value} onType={setShare} />
          </div>
          <div class="about">
            <p class="help">预留占本计划总量的比例。不设预留的留空。</p>
          </div>
        </div>
      </Panel>
      <Panel title="股价" help="用于算出最低的合规价格。没有行情文件的，填写前 1 日和任一长期均价。">
        <Field path={["plan", "announced"]} />
        <PriceUpload />
        {(!form.typedAt(PRICE_FILE) || form.typedAt(["plan", "averages"])) && (
          <Asked paths={under(["plan", "averages"], "1 20 60 120")} />
        )}
        {form.typedAt([...AWARD, "instrument"]) === "option" && <Asked paths={[["plan", "closes"]]} />}
      </Panel>
    </>
  );
}

function PriceAndSchedule(): VNode {
  const { form, proposal } = newPlan.value;
  const isEsop = form.typedAt([...AWARD, "instrument"]) === "esop";
  const basis = isEsop
    ? "员工持股计划没有法定的价格下限，这里按常见的参考价 50% 计算。"
    : "填入的是各项规则均无异议的最低价格。";
  const { priceBasis = [], objections = [] } = proposal.value ?? {};
  const isOffered = priceBasis.every(({ status }) => status !== "missing" && status !== "fail");
  return (
    <>
      {objections.length > 0 && (
        <Panel title="上一步的回答有不符合之处" help="请返回修改。">
          <NoteList notes={objections} />
        </Panel>
      )}
      <Panel title="名称与价格" help={isOffered ? basis : "股价资料不全或有误，未能算出最低价格。可以返回上一步补上。"}>
        <Asked paths={[...under(["plan"], "title termMonths"), [...AWARD, "price"], [...AWARD, "pricing", "window"]]} />
        {isEsop && (
          <Asked
            paths={[
              [...AWARD, "pricing", "ratio"],
              ["wording", "priceRationale"],
            ]}
          />
        )}
        {applies(form.data, ["plan", "firstPlan"]) && <Field path={["plan", "officerHoldback"]} />}
        <details class="passed" open>
          <summary>最低价格的依据</summary>
          <NoteList notes={priceBasis} />
        </details>
      </Panel>
      <Panel title="首次授予">
        <Field path={[...FIRST_GRANT, "tranches"]} />
      </Panel>
      {form.typedAt(RESERVE) && (
        <Panel title="预留">
          <Asked paths={under(RESERVE, "quantity tranches")} />
        </Panel>
      )}
    </>
  );
}

const CLASSES: Record<string, string> = {
  return: "股东回报类，如“净资产收益率”。",
  growth: "持续成长类，如“净利润”。",
  quality: "运营质量类，如“经济增加值考核目标”。",
};

function Assessment(): VNode {
  const form = useForm();
  const metrics = Object.entries(fieldsOf(form.typedAt(METRICS)));
  const isState = metrics.length > 1;
  const more = isState ? "国有控股公司须有三类指标，并与同行业比较。" : "更多指标可以在建好计划后添加。";
  return (
    <>
      <Panel title="公司层面" help={`指标和目标由公司确定。${more}`}>
        {metrics.map(([key, metric]) => (
          <Field key={key} path={[...METRICS, key, "name"]} help={CLASSES[textOf(fieldsOf(metric).class)]} />
        ))}
        <Field path={["performance", "targets"]} />
        {form.typedAt(["performance", "grantTarget"]) && <Field path={["performance", "grantTarget"]} />}
        <Asked paths={under(["wording"], isState ? "targetRationale peerRationale" : "targetRationale")} />
      </Panel>
      <Panel title="个人层面" help="常见的等级，可以修改。">
        <Field path={["performance", "ratings"]} />
      </Panel>
    </>
  );
}

function Leavers(): VNode {
  const { data } = useForm();
  return (
    <Panel title="异动与失效" help="常见的处理，可以修改。">
      <Field path={["plan", "changeOfControl"]} help="" />
      {applies(data, ["interest"]) && <Field path={["interest", "basis"]} help="按价格加利息返还时所用的利率。" />}
      <Asked paths={[["shortfall"], ["leavers"]]} />
    </Panel>
  );
}

const APPROVAL = ["records", "approval"];

function Confirmations(): VNode {
  const form = useForm();
  const estimate = [...FIRST_GRANT, "estimate"];
  const hasVolatility = form.typedAt([...estimate, "volatilityFrom"]) !== undefined;
  const isEsop = form.typedAt([...AWARD, "instrument"]) === "esop";
  const declarations = isEsop ? "financialAssistance granteesEligible" : namesIn(form, ["declarations"]).join(" ");
  return (
    <>
      <Panel title="只有公司才能确认的事项" help="暂时不能确认的可以留空，检查结果会显示“缺资料”。">
        <Asked paths={[...under(["declarations"], declarations), ["plan", "firstPlan"]]} />
        {isEsop && <Asked paths={under(["esop"], "funding manager waivesVoting")} />}
        <Asked
          paths={[
            [...APPROVAL, "statements", "concertParties"],
            [...APPROVAL, "confirmed", "controlUnchanged"],
          ]}
        />
        <Asked
          paths={[...under(["dates"], "staffConsultation board"), ["wording", "stateAuthority"], ["otherPlans"]]}
        />
      </Panel>
      <Panel
        title="费用测算"
        help={`授予的月份是假设的，可以修改。${hasVolatility ? "波动率由行情文件按各期的期限算出。" : ""}`}
      >
        <Asked
          paths={under(estimate, hasVolatility ? "date spot spotDate rate" : "date spot spotDate volatility rate")}
        />
        {applies(form.data, [...estimate, "rate"]) && <Field path={["wording", "valuationBasis"]} />}
      </Panel>
    </>
  );
}

function Verdicts(): VNode {
  // A note's link would lead to the open plan, which this is not yet.
  const notes = useForm().notes.map((note) => ({ ...note, path: undefined }));
  const advice = notes.some(needsAttention) ? "可以返回修改，也可以在建好计划后处理。" : "没有需要处理的问题。";
  return (
    <Panel title="检查结果" help={`${advice}检查结果不构成法律意见。`} actions={<Tally notes={notes} />}>
      <NoteList notes={notes.filter(({ status }) => status !== "pass")} />
      <Passed notes={notes.filter(({ status }) => status === "pass")} />
    </Panel>
  );
}

export interface WizardStep {
  title: string;
  View: ComponentType;
  /** The user cannot go on while one of these is empty or unreadable. */
  needs?: readonly Path[];
  /** The later steps are proposed from the answers up to here. */
  endsAnswers?: boolean;
}

export const WIZARD_STEPS: readonly WizardStep[] = [
  { title: "公司", View: Company, needs: COMPANY },
  { title: "规模与股价", View: Size, endsAnswers: true },
  { title: "价格与分期", View: PriceAndSchedule },
  { title: "业绩考核", View: Assessment },
  { title: "异动与失效", View: Leavers },
  { title: "公司确认", View: Confirmations },
  { title: "检查", View: Verdicts },
];
