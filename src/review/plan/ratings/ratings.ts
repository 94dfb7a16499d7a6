import { text } from "../../../messages/text.ts";
import { firstMatch, textOf } from "../../draft/spots.ts";
import type { Analysis } from "../../statements/analysis.ts";
import type { Scale } from "../../statements/ratings.ts";
import { type Doubt, type Fields, spelling, type Tree } from "../sourced.ts";
import { byGrade } from "./grades.ts";
import { ratioIn } from "./payout.ts";
import { byScore } from "./scores.ts";

const ROUNDS_SCORE = /[得评]分[^。]{0,30}四舍五入(?:取整|到整数|至整数)/;
const BLEND =
  /综合得分=(?:公司层面业绩完成率×100×([\d.]+%)\+)?(?:所在业务单元考核得分×([\d.]+%)\+)?个人考核得分×([\d.]+%)/;
const OF_WEIGHTED_SCORE = /总分|综合得分/;

const NOT_UNDERSTOOD = text("未能确定各档的含义，未导入", "the bands were not understood, and were left out");
const SEVERAL_SCALES = text(
  "有几套不同的等级，未能确定各自适用于谁，均未导入",
  "there are several scales, and whom each is for is unclear, so none was imported",
);
const WEIGHTS_UNREAD = text(
  "各档按加权总分划分，权重未导入：请填写 blend，或在考核时直接填总分",
  "the bands are of a weighted score whose weights were not imported: add blend, or give total scores in each assessment",
);

function scaleOf({ draft }: Analysis, { bands }: Scale): Fields[] | undefined {
  const after = bands[0]?.at.passage.index ?? 0;
  const scored = byScore(bands, firstMatch(draft.passages.slice(after, after + 8), ROUNDS_SCORE));
  const followsScore = /"score"|"from"/.test(spelling(scored));
  return (followsScore ? [scored] : [byGrade(bands), scored]).find((scale) => scale?.every(({ payout }) => payout));
}

export interface Ratings {
  performance: Fields;
  /** By the instrument or the class of grantees whose scale is not the first. */
  own: Map<string | undefined, Fields[]>;
  doubts: Doubt[];
}

export function ratingsOf(analysis: Analysis, classNames: readonly Tree[]): Ratings {
  const { scales } = analysis;
  const doubts: Doubt[] = [];
  const own: Ratings["own"] = new Map();
  const only = (field: string, level: Scale["level"]): Tree => {
    const path = ["performance", field];
    const read = scales
      .filter((scale) => scale.level === level)
      .map((scale) => ({ ...scale, fields: scaleOf(analysis, scale) }));
    const distinct = [...new Map(read.map((scale) => [spelling(scale.fields), scale])).values()];
    const [first, second] = distinct;
    const unread = distinct.find(({ fields }) => !fields);
    const owners = [
      distinct.map(({ instrument }) => instrument),
      distinct.map(({ className }) => (classNames.includes(className) ? className : undefined)),
    ].find((some) => level === "individual" && some.every(Boolean) && new Set(some).size === distinct.length);
    if (unread) doubts.push({ path, says: NOT_UNDERSTOOD, at: unread.bands[0]?.at });
    else if (second && !owners) doubts.push({ path, says: SEVERAL_SCALES, at: second.bands[0]?.at });
    else {
      for (const [index, { fields = [] }] of distinct.entries()) if (index > 0) own.set(owners?.[index], fields);
      return first?.fields;
    }
    return undefined;
  };
  const formula = firstMatch(analysis.draft.body, BLEND);
  const [company, unit, individual] = (formula?.groups ?? []).map(
    (weight) => formula && ratioIn(weight ?? "", formula),
  );
  const weighted = scales.find(({ heading }) => heading && OF_WEIGHTED_SCORE.test(textOf(heading)));
  if (weighted && !formula) doubts.push({ path: ["performance", "blend"], says: WEIGHTS_UNREAD, at: weighted.heading });
  const performance = {
    ratings: only("ratings", "individual"),
    unitRatings: only("unitRatings", "unit"),
    blend: { company, unit, individual },
  };
  return { performance, own, doubts };
}
