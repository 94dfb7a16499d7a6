import { MEETING_NAME } from "../../law/company.ts";
import { BLACKOUT_DAYS } from "../../law/dealing.ts";
import { COMMITTEE_REVIEWS, PLAN_CONTENTS } from "../../law/measures.ts";
import type { Provision } from "../../law/provision.ts";
import { type Text, text } from "../../messages/text.ts";
import { after, before, matchesIn, textOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

interface Change {
  /** The provision that made these words out of date. */
  by: Provision<unknown> | undefined;
  words: RegExp;
  now: Text;
}

const CHANGES: Change[] = [
  {
    by: PLAN_CONTENTS.history[0],
    words: /股权激励管理办法（试行）|股权激励有关事项备忘录/g,
    now: text("已由《上市公司股权激励管理办法》取代", "the Measures have replaced it"),
  },
  {
    by: BLACKOUT_DAYS.history.find(({ value }) => value.afterEvent === 0),
    words: /定期报告公[告布]前(?:30|三十)[日天]|(?:披露|公告)后的?[2两二]个交易日(?=内?[；。]|内?$)/g,
    now: text(
      "法定敏感期已缩短，沿用原表述将按较长期间执行",
      "the legal blackout is shorter, and these words keep the longer one",
    ),
  },
  {
    by: BLACKOUT_DAYS.history.find(({ value }) => value.annual === 15),
    words: /年度报告公[告布]前(?:30|三十)[日天]|业绩快报公[告布]前(?:10|十)[日天]/g,
    now: text(
      "法定敏感期为 15 日和 5 日，沿用原表述将按较长期间执行",
      "the legal blackouts are 15 and 5 days, and these words keep the longer ones",
    ),
  },
  {
    by: MEETING_NAME.history.at(-1),
    words: /股东大会/g,
    now: text("改称“股东会”", "the meeting is called 股东会"),
  },
  {
    by: COMMITTEE_REVIEWS.history.at(-1),
    words: /征集(?:委托)?(?:投票|表决)权/g,
    now: text("不再要求独立董事征集投票权", "independent directors need not solicit proxies"),
  },
  {
    by: COMMITTEE_REVIEWS.history.at(-1),
    words: /监事会(?=[^。；]{0,40}(?:发表|核实|审核|核查))/g,
    now: text("改由薪酬与考核委员会核查并发表意见", "the remuneration committee checks and gives the opinion"),
  },
];

/** Wording that was right once, in a draft dated after the law changed. A revision may keep the words that were first adopted. */
export function checkSuperseded({ draft, identity: { dated, isRevised, title } }: Analysis): Verdict[] {
  const firstYear = isRevised ? /^20\d\d/.exec(title?.value ?? "")?.[0] : undefined;
  const written = firstYear ? `${firstYear}-01-01` : dated?.value.from;
  return CHANGES.flatMap(({ by, words, now }) => {
    if (!by || !written || written < by.from) return [];
    // A meeting that has been held keeps the name that it had.
    const matches = matchesIn(draft.body, words).filter(
      (match) => !/20\d\d年[^，。]{0,8}$/.test(before(match)) && !/^[^，。《]{0,8}》/.test(after(match)),
    );
    const [first] = matches;
    if (!first) return [];
    const objection = warning(
      `“${textOf(first)}”是旧规定的表述（共 ${matches.length} 处）。自 ${by.from} 起${now.zh}。`,
      `"${textOf(first)}" is wording from the earlier law (${matches.length} in all). Since ${by.from}, ${now.en}.`,
      by.citation,
    );
    return [verdict("draft-legal-wording", matches, objection)];
  });
}
