import type { VNode } from "preact";
import type { Home } from "../../../editor/company/home.ts";
import { Answered, useAnswer } from "../../parts/answer.tsx";
import { GaugeBar } from "../../parts/charts.tsx";
import { Page, Panel } from "../../parts/layout.tsx";
import { Remarks } from "../../parts/notes.tsx";
import { company, companyInputs } from "../../state/company.ts";
import { useListing } from "../../state/listing.ts";
import { show } from "../../state/navigation.ts";
import { planName } from "../../state/plan.ts";
import { request } from "../../state/request.ts";
import { FolderChoice } from "../folder-choice.tsx";
import { Licences } from "../licences.tsx";
import { Start } from "../start.tsx";
import { DayChoice, enterPlan, UnreadPlans } from "./shared.tsx";
import { Tasks } from "./tasks.tsx";

/** A folder with no plan has no company to show yet. */
export function HomeView(): VNode {
  const listing = useListing();
  const hasPlans = listing && "plans" in listing && listing.plans.length > 0;
  if (hasPlans) return <CompanyHome key={listing.folder} />;
  return listing ? (
    <Start listing={listing} />
  ) : (
    <main>
      <p class="help waiting" role="status">
        正在处理…
      </p>
    </main>
  );
}

function CompanyHome(): VNode {
  const answer = useAnswer(() => request("POST home", company()), companyInputs());
  const [name, other] = answer && "companies" in answer ? answer.companies : [];
  const actions = (
    <>
      <DayChoice />
      <button type="button" onClick={() => show("new")}>
        新建或导入计划
      </button>
    </>
  );
  return (
    <Page class="home" title={name && !other ? name : "全部计划"} actions={actions}>
      <Answered answer={answer}>
        {(home) => (
          <>
            <UnreadPlans plans={home.unreadable} />
            <div class="columns">
              <Tasks {...home} />
              <div>
                <Plans {...home} />
                <Rooms {...home} />
                <FolderChoice />
              </div>
            </div>
          </>
        )}
      </Answered>
      {answer && "problems" in answer && <FolderChoice />}
      <Licences />
    </Page>
  );
}

function Plans({ plans }: Home): VNode | null {
  if (plans.length === 0) return null;
  return (
    <Panel title="计划" class="plan-cards">
      {plans.map(({ file, title, stage, facts }) => (
        <button key={file} type="button" aria-current={file === planName.value} onClick={() => enterPlan(file)}>
          <strong>{title}</strong>
          <span class="badge is-pending">{stage}</span>
          <small>{facts}</small>
          <small>{file}</small>
        </button>
      ))}
    </Panel>
  );
}

function Rooms({ rooms }: Home): VNode {
  return (
    <>
      {rooms.map(({ company: name, gauges, remarks }, index) => (
        <Panel key={index} title="剩余额度" help={rooms.length > 1 && name}>
          <div class="gauges">
            {gauges.map((gauge) => (
              <GaugeBar key={gauge.title} gauge={gauge} lawful="below" />
            ))}
          </div>
          <Remarks remarks={remarks} />
        </Panel>
      ))}
    </>
  );
}
