import { ESOP_EXPIRY_NOTICE } from "../../law/filings.ts";
import { inForce } from "../../law/provision.ts";
import type { Book } from "../../ledger/ledger.ts";
import { lastRecordedDay } from "../../ledger/replay.ts";
import { grantsOf, isEsop } from "../../plan/grants.ts";
import type { Award } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { planOn } from "../../plan/versions.ts";
import { termEnds, windowsOf } from "../../timeline/windows.ts";
import { chineseNumeral } from "../../values/chinese.ts";
import { addMonths, type Day } from "../../values/day.ts";
import { expiryVariables, unlockingVariables } from "../variables/events/esop-notices.ts";
import type { JobContext } from "./context.ts";
import type { Chosen } from "./events/events.ts";
import { dayFolder, inFolder } from "./events/folder.ts";
import type { Job } from "./job.ts";

/**
 * The notices that time alone brings due. Each is made from a month before its day,
 * and at any time where that day is asked for or has a record.
 */
export function esopNoticeJobs(context: JobContext, chosen: Chosen | undefined, asOf: Day | undefined): Job[] {
  const { plan } = context;
  if (!isEsop(plan)) return [];
  const { books } = context.history().ledger;
  const horizon = addMonths(asOf ?? lastRecordedDay(plan), 1);
  const isWanted = (day: Day): boolean =>
    planOn(plan, day) === plan && (chosen ? chosen(undefined, day) : day <= horizon || day in (plan.records ?? {}));
  const isLive = ({ terminated }: Book, day: Day): boolean => !terminated || terminated > day;

  const unlockings = grantsOf(plan).flatMap((grant) =>
    windowsOf(plan, grant).flatMap(({ opens }, tranche) => {
      const book = books.get(grant) as Book;
      if (!isWanted(opens) || !isLive(book, opens) || book.cancelledTranches.has(tranche)) return [];
      const title = `${grantLabel(plan, grant).zh}第${chineseNumeral(tranche + 1)}个锁定期届满公告`;
      return context.job({
        document: "esop-unlocking",
        ...inFolder(dayFolder(opens, "锁定期届满"), title),
        date: opens,
        variables: () => ({
          ...context.variablesOn(opens, grant.award),
          ...unlockingVariables(context, grant, tranche, opens),
        }),
      });
    }),
  );
  const end = termEnds(plan);
  const day = end && addMonths(end, -inForce(ESOP_EXPIRY_NOTICE, end).value);
  if (!day || !isWanted(day) || ![...books.values()].some((book) => isLive(book, day))) return unlockings;
  const expiry = context.job({
    document: "esop-expiry",
    ...inFolder(dayFolder(day, "存续期即将届满"), "存续期即将届满的提示性公告"),
    date: day,
    variables: () => ({ ...context.variablesOn(day, plan.awards[0] as Award), ...expiryVariables(context, day) }),
  });
  return [...unlockings, expiry];
}
