import { payoutText } from "../../ledger/assessment-working.ts";
import type { Movement, PriceChange } from "../../ledger/movements.ts";
import type { InGrant } from "../../ledger/payments.ts";
import type { Statement } from "../../ledger/statement.ts";
import { INSTRUMENT_WORDS } from "../../ledger/words.ts";
import { type Lang, type Speaker, speaker, type Text, text } from "../../messages/text.ts";
import { Exact, type Shares } from "../../values/exact.ts";
import { inFull } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import { capitalTables } from "./capital.ts";
import { type Cell, type Column, type Table, type Tables, table } from "./table.ts";

/** What the tables of one statement share. */
interface Context extends Statement {
  lang: Lang;
  say: Speaker;
  isEsop: boolean;
  date: Column<{ date: string }>;
  grant: Column<InGrant>;
}

const BALANCES = {
  granted: text("获授", "Granted"),
  unvested: text("待考核", "Unvested"),
  vested: text("已考核未行使", "Vested"),
  exercised: text("已行使", "Exercised"),
  forfeited: text("待回购或出售", "Forfeited"),
  cancelled: text("已注销", "Cancelled"),
};

const MOVES = {
  opening: text("期初", "Opening"),
  granted: text("授出", "Granted"),
  adjusted: text("调整", "Adjusted"),
  exercised: text("行使", "Exercised"),
  lapsed: text("失效", "Lapsed"),
  closing: text("期末", "Closing"),
  repurchased: text("本期回购或出售", "Bought back"),
};

const ACTIONS = { distribution: "派息、送转", "rights-issue": "配股", consolidation: "缩股" };

export function statementTables(statement: Statement, lang: Lang): Tables {
  const say = speaker(lang);
  const grants = statement.grants.map(({ award, grant, name }) => ({
    award,
    grant,
    name: say(name, `${award}/${grant}`),
  }));
  const nameOf = (line: InGrant): string | undefined =>
    grants.find(({ award, grant }) => award === line.award && grant === line.grant)?.name;
  const context: Context = {
    ...statement,
    lang,
    say,
    isEsop: statement.grants.some(({ instrument }) => instrument === "esop"),
    date: { header: say("日期", "Date"), cell: (line) => line.date },
    grant: { header: say("授予", "Grant"), cell: nameOf },
  };
  const { asOf, movements, notes } = statement;
  const period = movements ? say(`；本期自 ${movements.from} 起`, `; the period starts on ${movements.from}`) : "";
  const groups = [
    balanceTables,
    assessmentTables,
    paymentTables,
    dividendTables,
    meetingTables,
    () => (movements ? movementTables<InGrant>(movements, [context.grant], lang) : []),
    () => capitalTables(statement.capital, lang),
    workingTables,
  ];
  return { caption: say(`截至 ${asOf}`, `As of ${asOf}`) + period, tables: groups.flatMap((of) => of(context)), notes };
}

export function shares<Field extends string>(header: string, field: Field): Column<Record<Field, Shares>> {
  return { header, cell: (line) => line[field], total: (lines) => sumShares(lines, (line) => line[field]) };
}

function shareColumns<Field extends string>(headers: Record<Field, Text>, lang: Lang): Column<Record<Field, Shares>>[] {
  return (Object.keys(headers) as Field[]).map((field) => shares(headers[field][lang], field));
}

type WithAmount<Field extends string> = Partial<Record<Field, string | null>>;

export function figure<Field extends string>(header: string, field: Field): Column<WithAmount<Field>> {
  return { header, cell: ({ [field]: amount }) => (amount ? { amount } : undefined) };
}

export function money<Field extends string>(header: string, field: Field): Column<WithAmount<Field>> {
  const total = (lines: readonly WithAmount<Field>[]): Cell => ({
    amount: inFull(lines.reduce((sum, line) => sum.plus(Exact.of(line[field] ?? 0)), Exact.ZERO)),
  });
  return { ...figure(header, field), total };
}

function balanceTables({ say, lang, isEsop, grant, grants, holders }: Context): Table[] {
  const [instrument, other] = new Set(grants.map((line) => line.instrument));
  const own = lang === "zh" && instrument && !other ? INSTRUMENT_WORDS[instrument].balances : undefined;
  const balances = (Object.keys(BALANCES) as (keyof typeof BALANCES)[]).map((field) =>
    shares(own?.[field] ?? BALANCES[field][lang], field),
  );
  return [
    ...table(
      say("汇总", "Totals"),
      grants,
      [
        grant,
        { header: say("授予日", "Granted on"), cell: (line) => line.grantedOn ?? "" },
        figure(say("现行价格", "Price"), "price"),
        ...balances,
      ],
      say("合计", "all"),
    ),
    ...table(say("各人余额", "Holders"), holders, [
      { header: say("工号", "Id"), cell: (line) => line.id },
      { header: say("姓名", "Name"), cell: (line) => line.name },
      grant,
      ...balances,
      ...(isEsop ? [figure(say("份额", "Units"), "units")] : []),
    ]),
  ];
}

function assessmentTables({ say, date, grant, assessments }: Context): Table[] {
  return table(say("公司层面考核", "Assessments"), assessments, [
    date,
    { header: say("考核年度", "Year"), cell: (line) => String(line.year) },
    { header: say("比例", "Payout"), cell: (line) => payoutText(Exact.of(line.payout)) },
    { header: grant.header, cell: (line) => line.grants.map(grant.cell).join(" ") },
  ]);
}

function paymentTables({ say, isEsop, date, grant, holders, repurchases, taxes }: Context): Table[] {
  const names = new Map(holders.map(({ id, name }) => [id, name]));
  const whoAndWhat: Column<Statement["repurchases" | "taxes"][number]>[] = [
    date,
    { header: say("工号", "Id"), cell: (line) => line.holder },
    { header: say("姓名", "Name"), cell: (line) => names.get(line.holder) },
    grant,
    shares(say("数量", "Quantity"), "quantity"),
  ];
  const ofSale = [money(say("售出金额", "Proceeds"), "proceeds"), money(say("归公司", "For the company"), "surplus")];
  return [
    ...table(
      isEsop ? say("出售与返还", "Sales and refunds") : say("回购", "Repurchases"),
      repurchases,
      [
        ...whoAndWhat,
        figure(say("每股价格", "Price"), "price"),
        money(say("金额", "Amount"), "amount"),
        ...(isEsop ? ofSale : []),
      ],
      say("合计", "all"),
    ),
    ...table(
      say("个人所得税", "Tax"),
      taxes,
      [
        ...whoAndWhat,
        money(say("所得", "Income"), "income"),
        money(say("应扣缴", "To withhold"), "tax"),
        { header: say("备注", "Note"), cell: (line) => (line.provisional ? say("暂定", "provisional") : "") },
      ],
      say("合计", "all"),
    ),
  ];
}

function dividendTables({ say, grant, holders, dividends = [] }: Context): Table[] {
  const names = new Map(holders.map(({ id, name }) => [id, name]));
  return table(
    say("公司代管的现金分红（税前）", "Dividends held by the company, before tax"),
    dividends,
    [
      { header: say("工号", "Id"), cell: (line) => line.holder },
      { header: say("姓名", "Name"), cell: (line) => names.get(line.holder) },
      grant,
      money(say("代管中", "Held"), "held"),
      money(say("已支付", "Paid"), "paid"),
      money(say("已收回", "Kept"), "kept"),
    ],
    say("合计", "all"),
  );
}

function meetingTables({ say, date, meetings }: Context): Table[] {
  const motions = meetings.flatMap((meeting) => meeting.motions.map((motion) => ({ ...meeting, ...motion })));
  const result = (passed: boolean | null): string =>
    passed === null ? say("待表决", "not yet put") : passed ? say("通过", "passed") : say("未通过", "rejected");
  return table(say("持有人会议", "Holders' meetings"), motions, [
    date,
    { header: say("议案", "Motion"), cell: (line) => line.title },
    figure(say("出席份额", "Present"), "present"),
    figure(say("同意", "For"), "for"),
    figure(say("反对", "Against"), "against"),
    figure(say("弃权", "Abstain"), "abstain"),
    { header: say("所需比例", "Needs"), cell: (line) => line.threshold },
    { header: say("结果", "Result"), cell: (line) => result(line.passed) },
  ]);
}

/** `grant` says which grant a line is of, and `more` follows the movements. */
export function movementTables<Named, More = unknown>(
  movements: Record<"grants" | "officers", (Named & Movement & More)[]> & { adjustments: (Named & PriceChange)[] },
  grant: readonly Column<Named>[],
  lang: Lang,
  more: readonly Column<More>[] = [],
  totalLabel?: string,
): Table[] {
  const say = speaker(lang);
  const moves: Column<Named & Movement & More>[] = [...grant, ...shareColumns(MOVES, lang), ...more];
  return [
    ...table(say("本期变动", "Movements"), movements.grants, moves, totalLabel),
    ...table(
      say("董事和高管的变动", "Directors and officers"),
      movements.officers,
      [
        { header: say("姓名", "Name"), cell: (line) => line.name ?? "" },
        { header: say("职务", "Title"), cell: (line) => line.title ?? "" },
        ...moves,
      ],
      totalLabel,
    ),
    ...table(say("本期价格调整", "Price adjustments"), movements.adjustments, [
      { header: say("日期", "Date"), cell: (line) => line.date },
      ...grant,
      { header: say("事由", "For"), cell: ({ type }) => say(ACTIONS[type], type) },
      figure(say("调整前", "Before"), "before"),
      figure(say("调整后", "After"), "after"),
    ]),
  ];
}

function workingTables({ say, lang, date, grant, steps = [] }: Context): Table[] {
  return table(say("计算过程", "Working"), steps, [
    date,
    grant,
    { header: say("说明", "Step"), cell: (step) => step.working[lang] },
  ]);
}
