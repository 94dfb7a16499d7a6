import type { Balances } from "../ledger/account.ts";
import type { InGrant } from "../ledger/payments.ts";
import type { Statement } from "../ledger/statement.ts";
import { payoutText } from "../ledger/working.ts";
import { type Lang, speaker, text } from "../messages/text.ts";
import { Exact, type Shares } from "../values/exact.ts";
import { inFull } from "../values/format.ts";
import { sumShares } from "../values/shares.ts";
import type { Sheet } from "./tree.ts";

const BALANCES = ["granted", "unvested", "vested", "exercised", "forfeited", "cancelled"] as const;
const MOVES = ["opening", "granted", "adjusted", "exercised", "lapsed", "closing", "repurchased"] as const;

function balanceHeaders(lang: Lang): string[] {
  return lang === "zh"
    ? ["获授", "待考核", "已考核未行使", "已行使", "待回购或出售", "已注销"]
    : ["Granted", "Unvested", "Vested", "Exercised", "Forfeited", "Cancelled"];
}

function balanceCells(line: Balances): Shares[] {
  return BALANCES.map((field) => line[field]);
}

/** An amount stays the statement's text until it is known whether a terminal or a workbook wants it. */
export type StatementCell = string | number | { amount: string } | undefined;

/** Rows are made as they are read, because a large plan has a million. */
export interface StatementTable {
  name: string;
  columns: readonly string[];
  rows: Iterable<readonly StatementCell[]> & { length: number };
}

function rowsOf<T>(
  lines: readonly T[],
  row: (line: T) => StatementCell[],
  foot: StatementCell[][] = [],
): StatementTable["rows"] {
  return {
    length: lines.length,
    *[Symbol.iterator]() {
      for (const line of lines) yield row(line);
      yield* foot;
    },
  };
}

function sumOf<T>(lines: readonly T[], amount: (line: T) => string | undefined): StatementCell {
  return { amount: inFull(lines.reduce((sum, line) => sum.plus(Exact.of(amount(line) ?? 0)), Exact.ZERO)) };
}

/** A statement as tables. Empty ones are left out. */
export function statementTables(statement: Statement, lang: Lang): StatementTable[] {
  const say = speaker(lang);
  const money = (amount: string | null | undefined): StatementCell => (amount ? { amount } : undefined);
  const keyOf = ({ award, grant }: InGrant): string => `${award}/${grant}`;
  const grantNames = new Map(statement.grants.map((line) => [keyOf(line), say(line.name, keyOf(line))]));
  const which = (line: InGrant): string => grantNames.get(keyOf(line)) ?? "";
  const names = new Map(statement.holders.map((line) => [line.id, line.name]));
  const total = say("合计", "all");
  const [grant, date, id, name, quantity] = [
    say("授予", "Grant"),
    say("日期", "Date"),
    say("工号", "Id"),
    say("姓名", "Name"),
    say("数量", "Quantity"),
  ];
  const moves =
    lang === "zh"
      ? ["期初", "授出", "调整", "行使", "失效", "期末", "本期回购或出售"]
      : ["Opening", "Granted", "Adjusted", "Exercised", "Lapsed", "Closing", "Bought back"];
  const { movements, repurchases, taxes } = statement;
  const esop = statement.grants.some(({ instrument }) => instrument === "esop");
  const ifEsop = <T>(...cells: T[]): T[] => (esop ? cells : []);
  const sheets: StatementTable[] = [
    {
      name: say("汇总", "Totals"),
      columns: [grant, say("授予日", "Granted on"), say("现行价格", "Price"), ...balanceHeaders(lang)],
      rows: [
        ...statement.grants.map((line) => [
          which(line),
          line.grantedOn ?? "",
          money(line.price),
          ...balanceCells(line),
        ]),
        [total, "", undefined, ...balanceCells(statement.totals)],
      ],
    },
    {
      name: say("各人余额", "Holders"),
      columns: [id, name, grant, ...balanceHeaders(lang), ...ifEsop(say("份额", "Units"))],
      rows: rowsOf(statement.holders, (line) => [
        line.id,
        line.name,
        which(line),
        ...balanceCells(line),
        ...ifEsop(money(line.units)),
      ]),
    },
    {
      name: say("公司层面考核", "Assessments"),
      columns: [date, say("考核年度", "Year"), say("比例", "Payout"), grant],
      rows: statement.assessments.map((line) => [
        line.date,
        String(line.year),
        payoutText(Exact.of(line.payout)),
        line.grants.map(which).join(" "),
      ]),
    },
    {
      name: esop ? say("出售与返还", "Sales and refunds") : say("回购", "Repurchases"),
      columns: [
        date,
        id,
        name,
        grant,
        quantity,
        say("每股价格", "Price"),
        say("金额", "Amount"),
        ...ifEsop(say("售出金额", "Proceeds"), say("归公司", "For the company")),
      ],
      rows: rowsOf(
        repurchases,
        (line) => [
          line.date,
          line.holder,
          names.get(line.holder),
          which(line),
          line.quantity,
          money(line.price),
          money(line.amount),
          ...ifEsop(money(line.proceeds), money(line.surplus)),
        ],
        [
          [
            total,
            "",
            "",
            "",
            sumShares(repurchases, (line) => line.quantity),
            undefined,
            sumOf(repurchases, (line) => line.amount),
            ...ifEsop(
              sumOf(repurchases, (line) => line.proceeds),
              sumOf(repurchases, (line) => line.surplus),
            ),
          ],
        ],
      ),
    },
    {
      name: say("个人所得税", "Tax"),
      columns: [
        date,
        id,
        name,
        grant,
        quantity,
        say("所得", "Income"),
        say("应扣缴", "To withhold"),
        say("备注", "Note"),
      ],
      rows: rowsOf(
        taxes,
        (line) => [
          line.date,
          line.holder,
          names.get(line.holder),
          which(line),
          line.quantity,
          money(line.income),
          money(line.tax),
          line.provisional ? say("暂定", "provisional") : "",
        ],
        [
          [
            total,
            "",
            "",
            "",
            sumShares(taxes, (line) => line.quantity),
            sumOf(taxes, (line) => line.income),
            sumOf(taxes, (line) => line.tax),
            "",
          ],
        ],
      ),
    },
    {
      name: say("持有人会议", "Holders' meetings"),
      columns: [
        date,
        say("议案", "Motion"),
        say("出席份额", "Present"),
        say("同意", "For"),
        say("反对", "Against"),
        say("弃权", "Abstain"),
        say("所需比例", "Needs"),
        say("结果", "Result"),
      ],
      rows: statement.meetings.flatMap((meeting) =>
        meeting.motions.map((motion) => [
          meeting.date,
          motion.title,
          ...[meeting.present, motion.for, motion.against, motion.abstain].map(money),
          motion.threshold,
          motion.passed === null
            ? say("待表决", "not yet put")
            : motion.passed
              ? say("通过", "passed")
              : say("未通过", "rejected"),
        ]),
      ),
    },
    {
      name: say("本期变动", "Movements"),
      columns: [grant, ...moves],
      rows: (movements?.grants ?? []).map((line) => [which(line), ...MOVES.map((field) => line[field])]),
    },
    {
      name: say("董事和高管的变动", "Directors and officers"),
      columns: [name, say("职务", "Title"), grant, ...moves],
      rows: (movements?.officers ?? []).map((line) => [
        line.name ?? "",
        line.title ?? "",
        which(line),
        ...MOVES.map((field) => line[field]),
      ]),
    },
    {
      name: say("本期价格调整", "Price adjustments"),
      columns: [date, grant, say("事由", "For"), say("调整前", "Before"), say("调整后", "After")],
      rows: (movements?.adjustments ?? []).map((line) => [
        line.date,
        which(line),
        say({ distribution: "派息、送转", "rights-issue": "配股", consolidation: "缩股" }[line.type], line.type),
        money(line.before),
        money(line.after),
      ]),
    },
    {
      name: say("计算过程", "Working"),
      columns: [date, grant, say("说明", "Step")],
      rows: (statement.steps ?? []).map((step) => [step.date, which(step), step.working[lang]]),
    },
  ];
  return sheets.filter(({ rows }) => rows.length > 0);
}

export function statementCaption({ asOf, movements }: Statement, lang: Lang): string {
  return text(
    `截至 ${asOf}${movements ? `；本期自 ${movements.from} 起` : ""}`,
    `As of ${asOf}${movements ? `; the period starts on ${movements.from}` : ""}`,
  )[lang];
}

/** The tables, then a sheet with the date and the notes. */
export function statementSheets(statement: Statement, lang: Lang): Sheet[] {
  const name = text("说明", "Notes")[lang];
  const notes = [statementCaption(statement, lang), ...statement.notes.map((note) => note[lang])];
  const sheets = statementTables(statement, lang).map(({ rows, ...sheet }) => ({
    ...sheet,
    rows: Array.from(rows, (row) => row.map((cell) => (typeof cell === "object" ? Exact.of(cell.amount) : cell))),
  }));
  return [...sheets, { name, columns: [name], rows: notes.map((note) => [note]) }];
}
