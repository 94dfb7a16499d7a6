import { type Agenda, type AgendaItem, itemsOf } from "../../due/agenda.ts";
import type { DueStatus } from "../../due/due.ts";
import type { Recording } from "../../due/duty.ts";
import { cite } from "../../law/sources.ts";
import { standingOn } from "../../ledger/standing.ts";
import { grantedOn, grantsOf, isEsop, quantityOf } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import { INSTRUMENT_LABELS } from "../../plan/names.ts";
import { headCount } from "../../plan/people.ts";
import { byCompany } from "../../plan/same-plan.ts";
import { planOn } from "../../plan/versions.ts";
import { remarksOn } from "../../reports/tables/due.ts";
import { type Day, daysBetween } from "../../values/day.ts";
import { grouped } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import { type UnreadPlan, unreadPlan } from "./plans.ts";
import { type Room, roomOn } from "./room.ts";

export interface PlanCard {
  file: string;
  title: string;
  stage: string;
  facts: string;
}

export interface Task {
  id: string;
  file: string;
  plan: string;
  status: DueStatus;
  title: string;
  day: string;
  /** How far off the day is, in words. */
  distance: string;
  source: string;
  message: string;
  action: Recording;
}

export interface Home {
  companies: string[];
  plans: PlanCard[];
  unreadable: UnreadPlan[];
  rooms: Room[];
  tasks: Task[];
  remarks: string[];
}

function cardOf(file: string, anyVersion: Plan, day: Day): Omit<PlanCard, "title"> {
  const plan = planOn(anyVersion, day);
  const { stage, grants: standings } = standingOn(plan, day);
  const grants = grantsOf(plan);
  const hasPassed = (date: Day | undefined): boolean => date !== undefined && date <= day;
  const awaited = isEsop(plan) ? "待过户" : "待授予";
  const live = grants.map(grantedOn).some(hasPassed) ? "实施中" : hasPassed(plan.dates?.meeting) ? awaited : "已公告";
  const people = headCount(grants.filter(({ reserve }) => !reserve));
  const size = stage === "live" ? sumShares(standings, ({ quantity }) => quantity) : quantityOf(grants);
  const facts = [
    [...new Set(plan.awards.map(({ instrument }) => INSTRUMENT_LABELS[instrument].zh))].join("、"),
    people && `首次 ${grouped(people)} 人`,
    `${stage === "live" ? "现占额度" : "计划总量"} ${grouped(size)}`,
  ];
  return {
    file,
    stage: { unannounced: "草案", live, ended: "已结束" }[stage],
    facts: facts.filter(Boolean).join("，"),
  };
}

function timing({ status, from, deadline, planned }: AgendaItem, today: Day): Pick<Task, "day" | "distance"> {
  const start = status === "upcoming" ? (planned ?? from) : undefined;
  if (start) return { day: start, distance: `${daysBetween(today, start)} 天后${deadline ? `\n至 ${deadline}` : ""}` };
  if (!deadline) return { day: from ? `${from} 起` : "", distance: "未定期限" };
  const days = daysBetween(today, deadline);
  return { day: deadline, distance: days < 0 ? `已过 ${-days} 天` : days === 0 ? "今天到期" : `还有 ${days} 天` };
}

export function homeOf(agenda: Agenda): Home {
  const { asOf, plans, unreadable } = agenda;
  const companies = byCompany(plans).map(([first, ...rest]): [Plan, ...Plan[]] => [
    first.plan,
    ...rest.map(({ plan }) => plan),
  ]);
  const titleOf = ({ company, plan }: Plan): string =>
    (companies.length > 1 ? `${company.shortName} ` : "") + plan.title;
  return {
    companies: companies.map((own) => (own.at(-1) ?? own[0]).company.name),
    plans: plans.map(({ file, plan }) => ({ ...cardOf(file, plan, asOf), title: titleOf(plan) })).reverse(),
    unreadable: unreadable.map(unreadPlan),
    rooms: companies.map((own) => roomOn(own, asOf, unreadable.length === 0)),
    tasks: itemsOf(agenda).map((item) => ({
      ...timing(item, asOf),
      id: item.id,
      file: item.file,
      plan: titleOf(item.plan),
      status: item.status,
      title: item.title.zh,
      source: cite(item.source).zh,
      message: remarksOn(item, "zh"),
      action: item.action,
    })),
    remarks: plans.flatMap(({ plan, notes }) =>
      notes.map(({ zh }) => (plans.length > 1 ? `${titleOf(plan)}：${zh}` : zh)),
    ),
  };
}
