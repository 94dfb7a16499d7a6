import type { Figure } from "../draft/model.ts";
import { meet, sum } from "../draft/range.ts";
import { firstMatch, leadOf, matchesIn, sentenceBefore, whole } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { STOCK_CODE } from "../statements/identity.ts";
import { THIS_PLAN } from "../statements/other-matters.ts";
import { classSchedules } from "../statements/schedules.ts";
import { nameOf, type StatedValue, type Topic } from "../statements/statement.ts";
import { failure, recomputed, type Verdict, verdict, warning, working } from "./verdict.ts";

const PEERS = /对标|同行业/;
/** A draft may rightly give several of these: one for each class of grantee, tranche or pricing day. */
const MAY_VARY: ReadonlySet<Topic> = new Set(["unitValue", "spot", "discount", "cost", "staff", "allPlans"]);
const SUMMED: ReadonlySet<Topic> = new Set(["cost", "people"]);
const MOST_WITNESSES = 30;
const ADD_UP: readonly Topic[] = ["quantity", "units", "funds"];

/** The words may have been read as the wrong instrument, or as the whole plan where the first grant was meant. */
function fitsNeighbour({ stated }: Analysis, fact: StatedValue, figure: Figure): boolean {
  const first = fact.topic === "quantity" && fact.part === "whole" && stated.firstGrant(fact.instrument);
  return (
    (first && meet(first, figure)) ||
    stated.about(fact.topic).some((other) => {
      const isNeighbour =
        (other.instrument !== fact.instrument && !(fact.topic === "spot" && figure.passage === fact.figure.passage)) ||
        ((fact.part ?? "whole") === "whole" && other.part === "first");
      return isNeighbour && other.window === fact.window && meet(other.figure, figure);
    })
  );
}

/** A total over instruments or grants may be given without saying so. */
function isSumOfOthers({ stated }: Analysis, { topic }: StatedValue, figure: Figure): boolean {
  const others = SUMMED.has(topic) ? stated.about(topic).map((other) => other.figure) : [];
  return others.some((one, index) => others.slice(index + 1).some((other) => meet(sum([one, other]), figure)));
}

/** A figure of quite another size is as likely to be about something else. */
function isNear(one: Figure, other: Figure): boolean {
  const digits = ({ printed }: Figure): string => [...printed.replace(/\D/g, "")].sort().join("");
  return digits(one) === digits(other) || (one.value.lt(other.value.times(2)) && other.value.lt(one.value.times(2)));
}

/** A lone figure that plainly speaks of this plan, against statements that leave no doubt. */
function isPlainSlip(
  { stated, instruments }: Analysis,
  { topic, agreeing, figure: usual }: StatedValue,
  figure: Figure,
): boolean {
  const isSettled = agreeing.length > 1 || (instruments.length === 1 && /term|people|capital/.test(topic));
  const beside = stated.all.flatMap((fact) => fact.dissenting).filter(({ passage }) => passage === figure.passage);
  const isOfThisPlan = (one: Figure): boolean =>
    one.passage.isRow || THIS_PLAN.test(sentenceBefore(one)) || /首次授予/.test(leadOf(one));
  const isClear = isOfThisPlan(figure) && agreeing.some(isOfThisPlan);
  return isSettled && isClear && isNear(figure, usual) && beside.length === 1 && !MAY_VARY.has(topic);
}

function compareStatements(analysis: Analysis, fact: StatedValue): Verdict[] {
  const { figure: usual, agreeing, dissenting } = fact;
  const name = nameOf(fact);
  const disputes = dissenting
    .filter((figure) => !fitsNeighbour(analysis, fact, figure) && !isSumOfOthers(analysis, fact, figure))
    .map((figure) => {
      const objection = (dissenting.length === 1 && isPlainSlip(analysis, fact, figure) ? failure : warning)(
        `${name.zh}此处为 ${figure.printed}，另有 ${agreeing.length} 处为 ${usual.printed}。`,
        `This gives ${name.en} as ${figure.printed}, against ${usual.printed} in ${agreeing.length} other place${agreeing.length > 1 ? "s" : ""}.`,
      );
      return verdict(
        "draft-consistency",
        [figure, ...agreeing.slice(0, MOST_WITNESSES), figure.heading && whole(figure.heading)],
        objection,
      );
    });
  return agreeing.length > 1 ? [verdict("draft-consistency", agreeing), ...disputes] : disputes;
}

function compareCodes({ draft, identity: { code } }: Analysis): Verdict[] {
  return matchesIn(draft.body.slice(0, 40), STOCK_CODE)
    .filter((match) => code && match.groups[0] !== code.value && !/^[29]/.test(match.groups[0] ?? ""))
    .filter(({ passage }) => !PEERS.test(passage.text))
    .map((match) =>
      verdict(
        "draft-consistency",
        [match, code?.at],
        warning(
          `证券代码此处为 ${match.groups[0]}，另一处为 ${code?.value}。`,
          `This gives the stock code as ${match.groups[0]}, against ${code?.value} elsewhere.`,
        ),
      ),
    );
}

/** A reserve may have a price of its own, but it seldom does. */
function compareReservePrices({ stated }: Analysis): Verdict[] {
  return stated.about("price").flatMap(({ part, instrument, figure }) => {
    const first = part === "reserve" && stated.figure("price", instrument);
    if (!first) return [];
    const objection = warning(
      `预留部分的价格为 ${figure.printed}，首次授予则为 ${first.printed}。`,
      `The reserve's price is ${figure.printed}, but the first grant's is ${first.printed}.`,
    );
    return [verdict("draft-consistency", [figure, first], !meet(figure, first) && objection)];
  });
}

export function checkConsistency(analysis: Analysis): Verdict[] {
  const compared = analysis.stated.all.filter(
    ({ topic, instrument }) =>
      topic !== "unitValue" &&
      topic !== "allPlans" &&
      !(/spot|cost/.test(topic) && classSchedules(analysis.schedules, instrument).length > 0),
  );
  return [
    ...compared.flatMap((fact) => compareStatements(analysis, fact)),
    ...compareReservePrices(analysis),
    ...compareCodes(analysis),
  ];
}

function addUp(total: StatedValue | undefined, parts: readonly (StatedValue | undefined)[]): Verdict[] {
  if (!total || parts.length === 0 || parts.includes(undefined)) return [];
  const analysis = [total, ...parts].filter((fact) => fact !== undefined);
  const [, ...figures] = analysis.map(({ figure }) => figure);
  const isSure = analysis.every(({ agreeing }) => agreeing.length > 1);
  const terms = figures.flatMap((figure) => ["+", figure]).slice(1);
  return [recomputed("draft-sum", total.figure, sum(figures), working(...terms), figures, isSure ? "fail" : "warn")];
}

/** The first grant and the reserve make the whole, and so do the instruments. */
export function checkParts({ stated, instruments, draft }: Analysis): Verdict[] {
  const parts = firstMatch(draft.body, /预留/) ? (["first", "reserve"] as const) : (["first"] as const);
  const ofGrants = ADD_UP.flatMap((topic) =>
    [undefined, ...instruments].flatMap((instrument) => {
      const find = (part: StatedValue["part"]): StatedValue | undefined => stated.find({ topic, instrument, part });
      return addUp(find("whole"), parts.map(find));
    }),
  );
  const ofInstruments = (["whole", "first", "reserve"] as const).flatMap((part) =>
    addUp(
      stated.find({ topic: "quantity", part }),
      instruments.map((instrument) => stated.find({ topic: "quantity", instrument, part })),
    ),
  );
  return [...ofGrants, ...ofInstruments];
}
