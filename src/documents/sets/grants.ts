import { grantedOn, grantsOf, isEsop, scheduleOf } from "../../plan/grants.ts";
import type { Holder } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import type { Job, TextJob } from "../job.ts";
import { type DocumentId, type Press, personalName } from "../press.ts";
import type { DocumentTree } from "../tree.ts";
import {
  type Allotment,
  allotmentFacts,
  grantAnnouncementFacts,
  grantFacts,
  holderFacts,
  positionAtGrant,
} from "../variables/grant.ts";

/** Stands for every holder in a specimen. The quantity brings in all the digits. */
const NOBODY: Holder = { id: "0", name: "某", title: "员工", quantity: 1_234_567_890, path: [] };

/** For each grant: an agreement and a notice for every holder, and once it is made, its announcement. */
export function grantJobs(press: Press): Job[] {
  const { plan } = press;
  return grantsOf(plan)
    .filter((grant) => !grant.lapsed)
    .flatMap((grant) => {
      const position = positionAtGrant(plan, grant);
      const date = grantedOn(grant) ?? plan.plan.announced;
      const shared = { ...press.factsOn(date, grant.award), grant: grantFacts(press, position) };
      const label = grantLabel(plan, grant).zh;
      const esop = isEsop(plan);

      const personal = (document: DocumentId, title: string, template?: string): Job[] => {
        const job = (allotment: Allotment, specimen?: () => DocumentTree): TextJob => {
          const { holder } = allotment;
          const own = (): object => ({
            holder: holderFacts(press, holder),
            allotment: allotmentFacts(press, position, shared.grant, allotment),
          });
          return press.job({
            document,
            template,
            name: [`${label}_${title}`, personalName(holder, title)],
            holder,
            date,
            variables: () => shared,
            personal: own,
            specimen,
          });
        };
        let tree: DocumentTree | undefined;
        const specimen = (): DocumentTree => {
          tree ??= job({ holder: NOBODY, parts: scheduleOf(grant).map(() => NOBODY.quantity) }).compose();
          return tree;
        };
        return position.allotments.map((allotment) => job(allotment, specimen));
      };

      const announcement = press.job({
        document: "grant-announcement",
        name: [`${label}公告`],
        date,
        variables: () => ({ ...shared, granted: grantAnnouncementFacts(press, position) }),
      });
      return [
        ...personal("agreement", esop ? "认购协议书" : "授予协议书", esop ? "documents/subscription" : undefined),
        ...personal("grant-notice", esop ? "认购通知书" : "授予通知书"),
        ...(grant.granted && !esop && position.quantity > 0 ? [announcement] : []),
      ];
    });
}
