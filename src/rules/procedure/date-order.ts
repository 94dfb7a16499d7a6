import { THE_PLAN } from "../../law/sources.ts";
import type { Path } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import { firstGrantsOf, grantsOf } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { type Day, earliest } from "../../values/day.ts";
import { defineRule, under, unlessAny } from "../rule.ts";
import { terminationOf } from "../terminations.ts";

interface Step {
  date: Day | undefined;
  path: Path;
  name: Text;
}

export const dateOrder = defineRule({
  id: "date-order",
  title: text("程序的先后", "Order of dates"),
  description: text(
    "董事会审议先于公告，公告和名单公示先于股东会，股东会和授予条件成就先于授予，授予先于登记，首次授予先于预留，授予和登记先于终止，股东会通知和董事会先于补充通知。只比较已填写的日期。",
    "The board comes before the announcement; that and the publicity before the meeting; the meeting and the grant conditions before a grant; a grant before its registration; the first grant before the reserve; both grant and registration before a termination; and the notice and the board before a supplementary notice. Only dates that are given are compared.",
  ),
  check({ plan }) {
    const say = under(THE_PLAN);
    const pairs = orderedPairs(plan).filter(([before, after]) => before.date && after.date);
    const complaints = pairs.flatMap(([before, after]) => {
      if (!before.date || !after.date || before.date <= after.date) return [];
      const message = text(
        `${after.name.zh} ${after.date} 早于${before.name.zh} ${before.date}。`,
        `${after.date} (${after.name.en}) is before ${before.date} (${before.name.en}).`,
      );
      return [say.fail(after.path, message, { actual: after.date, limit: before.date, related: [before.path] })];
    });
    return pairs.length === 0
      ? []
      : unlessAny(complaints, say.pass(["dates"], text("已填写的各日期先后有序。", "The dates given are in order.")));
  },
});

function orderedPairs(plan: Plan): [Step, Step][] {
  const dates = plan.dates ?? {};
  const step = (date: Day | undefined, field: string, zh: string, en: string): Step => ({
    date,
    path: field.split("."),
    name: text(zh, en),
  });
  const board = step(dates.board, "dates.board", "董事会审议日", "the board");
  const announced = step(plan.plan.announced, "plan.announced", "草案公告日", "the announcement");
  const opens = step(dates.publicity?.from, "dates.publicity.from", "公示开始日", "the start of publicity");
  const closes = step(dates.publicity?.to, "dates.publicity.to", "公示结束日", "the end of publicity");
  const review = step(dates.listReview, "dates.listReview", "核查意见披露日", "the list review");
  const meeting = step(dates.meeting, "dates.meeting", "股东会审议日", "the meeting");
  const notice = step(dates.meetingNotice, "dates.meetingNotice", "股东会通知日", "the notice");
  const added = step(dates.supplementaryNotice, "dates.supplementaryNotice", "补充通知日", "the supplementary notice");
  const conditions = step(dates.conditionsMet, "dates.conditionsMet", "授予条件成就日", "the grant conditions");
  const firstGranted = earliest(firstGrantsOf(plan).map((grant) => grant.granted));
  const ofGrants = grantsOf(plan).flatMap((grant): [Step, Step][] => {
    const { zh, en } = grantLabel(plan, grant);
    const granted = { date: grant.granted, path: [...grant.path, "granted"], name: text(`${zh}日`, en) };
    const registered = {
      date: grant.registered,
      path: [...grant.path, "registered"],
      name: text(`${zh}的登记日`, `the registration of ${en}`),
    };
    const approval = meeting.date ? meeting : announced;
    const precondition = grant.reserve ? step(firstGranted, "awards", "首次授予日", "the first grant") : conditions;
    const termination = terminationOf(plan, grant);
    const ended = {
      date: termination?.date,
      path: [...(termination?.path ?? []), "date"],
      name: text("终止日", "the termination"),
    };
    return [
      [granted, ended],
      [registered, ended],
      [approval, granted],
      [precondition, granted],
      [granted.date ? granted : approval, registered],
    ];
  });
  return [
    [board, announced],
    [announced, meeting],
    [notice, added],
    [board, added],
    [board, opens],
    [opens, closes],
    [closes, review],
    [closes, meeting],
    [review, meeting],
    ...ofGrants,
  ];
}
