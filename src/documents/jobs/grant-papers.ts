import type { Matter } from "../../ledger/matters.ts";
import { type GrantPosition, positionOn } from "../../ledger/position.ts";
import { lastRecordedDay } from "../../ledger/replay.ts";
import { grantedOn, isEsop } from "../../plan/grants.ts";
import { grantLabel } from "../../plan/names.ts";
import type { Day } from "../../values/day.ts";
import { once } from "../../values/memoised.ts";
import type { TextDocumentId } from "../kinds.ts";
import { changesSinceApproval } from "../variables/grants/changes.ts";
import { grantDayVariables, registrationVariables } from "../variables/grants/papers.ts";
import type { Paper } from "./announcements.ts";
import type { AwardPart } from "./award-part.ts";
import type { JobContext } from "./context.ts";
import { folderOf, inFolder, variablesOfDay } from "./events/folder.ts";
import { registrationList } from "./registration-list.ts";

/** The company's papers of a grant that has been made, from the board's day to the registration. */
export function grantPapers(context: JobContext, position: GrantPosition, asOf: Day | undefined): Paper[] {
  const { plan } = context;
  const { grant } = position;
  const { award } = grant;
  const date = grantedOn(grant);
  if (!date || position.quantity === 0) return [];
  const matter: Matter = { kind: "grant", date, award, grant, entries: [] };
  const [folder, label] = [folderOf(context, matter), grantLabel(plan, grant).zh];
  const part = (document: TextDocumentId, name: string[], variables: () => object, record = date): AwardPart => ({
    kind: "part",
    document,
    matter,
    name,
    record,
    shared: variablesOfDay(context, record, award),
    variables,
  });
  const registered = grant.registered && grant.registered <= (asOf ?? grant.registered) ? grant.registered : undefined;
  const result = (document: TextDocumentId, title: string): AwardPart[] => {
    if (!registered) return [];
    const variables = () => registrationVariables(context, position, positionOn(plan, grant, registered), registered);
    return [part(document, [folder.name, `${label}${title}`], variables, registered)];
  };
  if (isEsop(plan)) return result("esop-transfer", "过户完成公告");

  const ofDay = once(() => grantDayVariables(context, position, date));
  const adjustsList = !grant.reserve && changesSinceApproval(context, position, date).movesList;
  const announced = [
    ...(adjustsList ? [part("list-adjustment", [folder.name, `${label}名单调整公告`], ofDay)] : []),
    part("grant-announcement", [`${label}公告`], ofDay),
    part("grant-list", [folder.name, `${label}激励对象名单`], ofDay),
  ];
  // Type II shares are registered as they vest.
  if (award.instrument === "restricted-stock-2") return announced;
  const listedOn = registered ?? asOf ?? lastRecordedDay(plan);
  const isLongPast =
    !registered &&
    plan.events.some(({ type, date }) => type === "assessment" && date <= listedOn && date > matter.date);
  const list: Paper = {
    kind: "workbook",
    document: "registration-list",
    ...inFolder(folder, `${label}登记名单`),
    compose: () => registrationList(context, listedOn > date ? positionOn(plan, grant, listedOn) : position, listedOn),
  };
  return [...announced, ...(isLongPast ? [] : [list]), ...result("grant-result", "结果公告")];
}
