import type { Path } from "../messages/problem.ts";
import { choiceFrom, definition, shapeAt } from "../plan/schema.ts";
import { type Fields, fieldsOf, itemsOf, textOf, type Value, valueIn } from "./edits.ts";
import { flagFrom, isReserve } from "./fields.ts";
import { awardsAt, instrumentsAt } from "./instruments.ts";

/** What decides whether a field has any meaning where it stands. */
interface Situation {
  /** Those of the award that the field is in or is about, or else all of the plan's. */
  instruments: string[];
  /** A choice, by its key however it was typed. */
  choice(path: Path): string | undefined;
  /** The fields beside it. */
  own: Fields;
  /** The award that it is in or is about, or else all. */
  awards: Fields[];
  data: Value;
  path: Path;
}

type Test = (situation: Situation) => boolean;

/** Until an instrument is chosen, the fields of an incentive plan are offered. */
const of =
  (...wanted: string[]): Test =>
  ({ instruments }) =>
    (instruments.length > 0 ? instruments : INCENTIVES).some((instrument) => wanted.includes(instrument));
const all =
  (...tests: Test[]): Test =>
  (situation) =>
    tests.every((test) => test(situation));
const not =
  (test: Test): Test =>
  (situation) =>
    !test(situation);
const beside =
  (...names: string[]): Test =>
  ({ own }) =>
    names.some((name) => name in own);
const chosen =
  (name: string, ...wanted: string[]): Test =>
  ({ choice, path }) =>
    wanted.includes(choice([...path.slice(0, -1), name]) ?? "");
const company =
  (name: string, ...wanted: string[]): Test =>
  ({ choice }) =>
    wanted.includes(choice(["company", name]) ?? "");
const planHas =
  (...path: string[]): Test =>
  ({ data }) =>
    valueIn(data, path) !== undefined;

const leaverTerm =
  (wanted: string): Test =>
  ({ choice, path }) =>
    choice(["leavers", choice(path.with(-1, "reason")) ?? "", "unvested"]) === wanted;

const INCENTIVES = ["option", "restricted-stock", "restricted-stock-2"];
const incentive = of(...INCENTIVES);
const esop = of("esop");
const stock = of("restricted-stock");
const paidUp = of("restricted-stock", "esop");
const optionLike = of("option", "restricted-stock-2");
const state = all(incentive, company("ownership", "local-state", "central-state"));
const central = all(incentive, company("ownership", "central-state"));
const reserve: Test = ({ data, path }) => isReserve(data, path);
const severalAwards: Test = ({ data }) => itemsOf(fieldsOf(data).awards).length > 1;
const severalGrants: Test = ({ awards }) => awards.some(({ grants }) => itemsOf(grants).length > 1);
const severalSources: Test = ({ awards }) => awards.some(({ sources }) => itemsOf(sources).length > 1);
const boughtBack: Test = ({ awards }) =>
  awards.some(({ sources }) => itemsOf(sources).some((source) => choiceFrom(SOURCE, textOf(source)) === "buyback"));
const SOURCE = definition("AwardFields").properties?.sources?.items ?? {};
const reallocates: Test = ({ choice }) => (choice(["plan", "declined"]) ?? "reduce") !== "reduce";
const atApproval: Test = ({ path }) => path[0] === "boardMeeting" || path[1] === "approval";
const byCompletion: Test = ({ data, path }) =>
  ["target", "any", "all", "weighted"].some((name) => valueIn(data, [...path.slice(0, -3), name]) !== undefined);

/** Each line names fields by the list or group that holds them. A field that is not here applies everywhere. */
const TESTS: [holders: string, fields: string, Test][] = [
  ["", "esop", esop],
  ["", "shortfall interest", paidUp],
  ["shortfall", "cancelled", planHas("plan", "mayCancelTranche")],
  ["shortfall", "ineligible", stock],
  ["adjustment", "rights", stock],
  ["company", "smallOrTech strategicTransformation", state],
  ["company", "netAssetsPerShare", central],
  ["company", "unprofitable", all(central, company("board", "star"))],
  ["declarations", "outsideDirectorMajority committeeAllOutside cleanRecord noOtherListedPlan", state],
  ["plan", "firstPlan", state],
  ["plan", "closes", all(incentive, company("ownership", "local-state"))],
  ["plan", "officerHoldbackForm officerHoldbackTerm", beside("officerHoldback")],
  ["plan", "changeOfControlDays", chosen("changeOfControl", "board-decides")],
  ["plan", "shortSwingDeferral", stock],
  ["dates", "staffConsultation", esop],
  ["dates", "publicity listReview lastTermination", incentive],
  ["dates", "stateApproval stateApprovalAnnounced", company("ownership", "local-state", "central-state")],
  ["dates", "conditionsMet", planHas("performance", "grantTarget")],
  ["meeting", "specialResolution", incentive],
  ["sources", "market placement gift", esop],
  ["awards", "dividends", stock],
  ["awards", "treasuryCost", boughtBack],
  ["grants", "lapsed grantBy countFrom lateTranches", reserve],
  ["grants", "sharedWith", all(reserve, severalAwards)],
  ["grants", "registrationClose", stock],
  ["grants", "registered", of("option", "restricted-stock", "esop")],
  ["grants", "payBy", paidUp],
  ["grants events", "source", severalSources],
  ["pricing", "basis", reserve],
  ["tranches", "to", incentive],
  ["allocation", "pay", state],
  ["estimate valuation", "volatility volatilityFrom rate dividendYield years", optionLike],
  ["metrics", "class", state],
  ["ratings unitRatings", "scoreDecimals", ({ own }) => own.payout === "score"],
  ["tiers", "completion", byCompletion],
  ["tiers", "atLeast", not(beside("completion"))],
  ["tiers", "factor", ({ own }) => own.payout === "completion"],
  ["leavers", "price", paidUp],
  ["leavers", "decidedBy", chosen("unvested", "committee")],
  ["allocation", "people", not(beside("id", "name"))],
  ["allocation", "id name", not(beside("people"))],
  ["pricing", "selfSet", incentive],
  ["disclosures", "from", chosen("type", "material-event")],
  ["disclosures", "booked", chosen("type", "annual", "half-year", "quarterly")],
  ["events", "award", severalAwards],
  ["events", "grant", severalGrants],
  ["events", "exerciseMethod", of("option")],
  ["events", "cashDeclared", stock],
  ["events", "newcomer", esop],
  ["events", "interestRate", planHas("interest", "basis")],
  ["events", "officerLocked", company("board", "szse-main", "chinext", "bse")],
  ["events", "urgentReason", chosen("urgent", "true")],
  ["termination", "year", planHas("plan", "mayCancelTranche")],
  ["termination", "price", paidUp],
  ["departure", "decision", leaverTerm("committee")],
  ["departure", "quantity", (situation) => leaverTerm("reduce")(situation) || chosen("decision", "reduce")(situation)],
  ["exercise", "registered", optionLike],
  ["exercise", "listed", incentive],
  ["reallocation", "price close", esop],
  ["reallocation", "toReserve", ({ choice }) => choice(["plan", "declined"]) === "reallocate"],
  ["termination", "companyIneligible", incentive],
  ["wording", "stateAuthority", company("ownership", "local-state", "central-state")],
  ["wording", "managementAgreement", esop],
  ["wording", "buyback", boughtBack],
  ["records", "sharesHeld", esop],
  ["records", "insiders selfCheck", atApproval],
  ["records", "board", not(atApproval)],
  ["boardMeeting shareholders", "date", not(atApproval)],
  ["confirmed", "stateRulesMet", state],
  ["confirmed", "voluntary concertPartiesChecked holdersApproved", esop],
  ["confirmed", "noCreditorClaims repurchaseVerified", all(stock, not(atApproval))],
  ["statements", "concertParties", esop],
  ["statements", "creditorContact creditorClaims repurchaseFunds", all(stock, not(atApproval))],
  ["kinds", "repurchase", stock],
  ["kinds", "reallocation", (situation) => esop(situation) || reallocates(situation)],
  ["kinds", "sale holder-meeting", esop],
];

const BY_FIELD = new Map(
  TESTS.flatMap(([holders, fields, test]) =>
    holders.split(" ").flatMap((holder) => fields.split(" ").map((field) => [`${holder}.${field}`, test] as const)),
  ),
);

/** The user chooses these maps' keys, so an entry goes by the name of its map. */
const MAPS: unknown[] = ["leavers", "metrics", "records"];

/** The name of the list or group that holds a field. */
export function holderOf(path: Path): string {
  if (MAPS.includes(path.at(-3))) return String(path.at(-3));
  return String(path.slice(0, -1).findLast((step) => typeof step === "string") ?? "");
}

function situationAt(data: Value, path: Path): Situation {
  const own = fieldsOf(valueIn(data, path.slice(0, -1)));
  const choice = (field: Path): string | undefined => {
    const typed = textOf(valueIn(data, field));
    return choiceFrom(shapeAt(data, field), typed) ?? flagFrom(typed)?.toString();
  };
  return { instruments: instrumentsAt(data, path), choice, own, awards: awardsAt(data, path), data, path };
}

/** Whether a field means anything for this company, instrument, grant or event. */
export function applies(data: Value, path: Path): boolean {
  const kind = path[0] === "events" && path.length === 3 ? textOf(valueIn(data, path.with(2, "type"))) : undefined;
  const test = BY_FIELD.get(`${holderOf(path)}.${path.at(-1)}`) ?? BY_FIELD.get(`${kind}.${path.at(-1)}`);
  return test?.(situationAt(data, path)) ?? true;
}

/** Whether an event of this type can happen under the plan's instruments. */
export function canHappen(data: Value, type: string): boolean {
  return BY_FIELD.get(`kinds.${type}`)?.(situationAt(data, ["events"])) ?? true;
}
