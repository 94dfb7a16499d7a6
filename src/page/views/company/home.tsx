import type { VNode } from "preact";
import type { Home } from "../../../editor/company/home.ts";
import { Answered, useAnswer } from "../../parts/answer.tsx";
import { GaugeBar } from "../../parts/charts.tsx";
import { Page, Panel } from "../../parts/layout.tsx";
import { Remarks } from "../../parts/notes.tsx";
import { returns } from "../../state/checking.ts";
import { chosenFolder } from "../../state/chosen-folder.ts";
import { company, companyInputs } from "../../state/company.ts";
import { show } from "../../state/navigation.ts";
import { planName } from "../../state/plan.ts";
import { request } from "../../state/request.ts";
import { FolderChoice } from "../folder-choice.tsx";
import { Licences } from "../licences.tsx";
import { StartView } from "../start.tsx";
import { DayChoice, enterPlan, UnreadPlans } from "./shared.tsx";
import { Tasks } from "./tasks.tsx";

/** A folder with no plan has no company to show yet. */
export function HomeView(): VNode {
  const listing = useAnswer(() => request("GET folder", {}), [returns.value, chosenFolder.value]);
  if (!listing) return <main />;
  return "plans" in listing && listing.plans.length > 0 ? <CompanyHome key={listing.folder} /> : <StartView />;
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
              </div>
            </div>
          </>
        )}
      </Answered>
      {chosenFolder.value && <FolderChoice {...chosenFolder.value} />}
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
