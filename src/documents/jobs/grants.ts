import { type Allotment, positionAtGrant } from "../../ledger/position.ts";
import { grantedOn, grantsOf, isEsop, scheduleOf } from "../../plan/grants.ts";
import type { Holder } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { grantIn, planOn } from "../../plan/versions.ts";
import type { Day } from "../../values/day.ts";
import type { DocumentTree } from "../tree.ts";
import { allotmentVariables, grantVariables, holderVariables } from "../variables/grant.ts";
import { joinAwards, type Paper } from "./announcements.ts";
import { type JobContext, personalName } from "./context.ts";
import type { Chosen } from "./events/events.ts";
import { grantMatter } from "./events/folder.ts";
import { grantPapers } from "./grant-papers.ts";
import type { Job, TextJob } from "./job.ts";

/** Stands for every holder in an anonymous copy. The quantity brings in all the digits. */
const ANONYMOUS: Holder = { id: "0", name: "某", title: "员工", quantity: 1_234_567_890, path: [] };

/** For each grant under this version of the plan: an agreement and a notice for every holder, and once it is made, the company's papers. */
export function grantJobs(context: JobContext, chosen: Chosen | undefined, asOf: Day | undefined): Job[] {
  const { plan } = context;
  const isChosen = (day: Day | undefined): boolean => !chosen || (day !== undefined && chosen(undefined, day));
  const papers = grantsOf(plan)
    .filter((grant) => !grant.lapsed && planOn(plan, grantedOn(grant)) === plan)
    .filter((grant) => isChosen(grantedOn(grant)) || isChosen(grant.registered))
    .flatMap((grant): Paper[] => {
      const position = positionAtGrant(plan, grant);
      const date = grantedOn(grant) ?? plan.plan.announced;
      const label = grantLabel(plan, grant).zh;
      const esop = isEsop(plan);

      const signed = grantedOn(grant) ? context.knownOn(date) : context;
      const asSigned = { ...position, grant: grantIn(signed.plan, grant) };
      const ofBatch = { ...signed.variablesOn(date, asSigned.grant.award), grant: grantVariables(signed, asSigned) };

      const personal = (document: "agreement" | "grant-notice", title: string): Job[] => {
        const job = (allotment: Allotment, anonymousCopy?: () => DocumentTree): TextJob => {
          const { holder } = allotment;
          const own = () => ({
            holder: holderVariables(context, holder),
            allotment: allotmentVariables(signed, asSigned, ofBatch.grant, allotment),
          });
          return context.job({
            document,
            name: [`${label}_${title}`, personalName(holder, title)],
            step: { day: grantedOn(grant), matter: grantMatter(grant) },
            holder,
            date,
            variables: () => ofBatch,
            personal: own,
            anonymousCopy,
          });
        };
        let tree: DocumentTree | undefined;
        const anonymousCopy = (): DocumentTree => {
          tree ??= job({ holder: ANONYMOUS, parts: scheduleOf(grant).map(() => ANONYMOUS.quantity) }).compose();
          return tree;
        };
        return position.allotments.map((allotment) => job(allotment, anonymousCopy));
      };

      const ofCompany = grantPapers(context, position, asOf);
      if (!isChosen(grantedOn(grant)))
        return ofCompany.filter((paper) => paper.kind === "part" && paper.record === grant.registered);
      return [
        ...personal("agreement", esop ? "认购协议书" : "授予协议书"),
        ...personal("grant-notice", esop ? "认购通知书" : "授予通知书"),
        ...ofCompany,
      ];
    });
  return joinAwards(context, papers);
}
