import type { Block, Cell, DocumentTree, Paragraph, Runs, Table } from "../../src/documents/tree.ts";
import { day } from "../../src/values/day.ts";

export const plain = (text: string): Runs => [{ text }];
export const cell = (text: string, spans: Omit<Cell, "runs"> = {}): Cell => ({ runs: plain(text), ...spans });
export const row = (...texts: string[]): Cell[] => texts.map((text) => cell(text));

export function paragraph(text: string, style: Paragraph["style"] = "body"): Paragraph {
  return { kind: "paragraph", style, runs: plain(text) };
}

export function heading(text: string, level: 1 | 2 | 3 = 1, newPage?: true): Block {
  return { kind: "heading", level, runs: plain(text), newPage };
}

export function treeOf(blocks: readonly Block[], rest: Partial<DocumentTree> = {}): DocumentTree {
  return { title: "示例文件", author: "示例科技股份有限公司", date: day("2026-03-09"), blocks, ...rest };
}

export const PROSE =
  "本计划依据《公司法》、《证券法》（以下合称“法律”）和《公司章程》制定，拟授予限制性股票896.8750万股，约占股本总额的3.00%；" +
  "预计摊销费用5,022.50万元，其中2026年度占46.16%。激励对象获授的A股股票在解除限售前不得转让、用于担保或者偿还债务，" +
  "因资本公积转增股本、派送股票红利而取得的股份同时限售。";

export function allocationTable(people: number): Table {
  return {
    kind: "table",
    align: ["centre", "left", "left", "right", "right", "right"],
    head: [
      [
        ...["序号", "姓名", "职务", "获授数量（万股）"].map((text) => cell(text, { rowSpan: 2 })),
        cell("所占比例", { columnSpan: 2 }),
      ],
      row("占授予总量", "占股本总额"),
    ],
    body: [
      ...Array.from({ length: people }, (_, index) =>
        row(
          String(index + 1),
          `员工${index + 1}号`,
          index % 3 ? "核心骨干" : "董事、副总经理兼董事会秘书",
          "1,029.00",
          "3.23%",
          "0.10%",
        ),
      ),
      [cell("合计", { columnSpan: 3 }), ...row("71,750.00", "100.00%", "3.00%")],
    ],
  };
}

export const SIGNATURES: Block = {
  kind: "signatures",
  parties: [
    ["甲方（盖章）：示例科技股份有限公司", "授权代表（签字）：", "日期：　　年　　月　　日"].map(plain),
    ["乙方（签字）：", "", "日期：　　年　　月　　日"].map(plain),
  ],
};

const bar = (from: string, to: string, tone: "open" | "closed" | "neutral") => ({ from: day(from), to: day(to), tone });

export const CHART: Block = {
  kind: "chart",
  rows: [
    { label: "股东会审议", bars: [bar("2026-04-20", "2026-04-20", "neutral")] },
    {
      label: "不得授予的期间",
      bars: [bar("2026-04-25", "2026-05-10", "closed"), bar("2026-08-10", "2026-08-28", "closed")],
    },
    { label: "第一个解除限售期", bars: [bar("2027-06-01", "2028-05-31", "open")] },
    { label: "第二个解除限售期", bars: [bar("2028-06-01", "2029-05-31", "open")] },
  ],
};

export const FORMULA: Block = {
  kind: "formula",
  runs: [
    { text: "Q", italic: true },
    { text: "＝" },
    { text: "Q", italic: true },
    { text: "0", subscript: true },
    { text: "×（1＋" },
    { text: "n", italic: true },
    { text: "）" },
  ],
};

/** A draft plan with every kind of block but the chart, whose text differs between formats. */
export function draftPlan(): DocumentTree {
  const prose = (count: number): Block[] => Array.from({ length: count }, () => paragraph(PROSE));
  const blocks: Block[] = [
    {
      kind: "cover",
      top: ["证券简称：示例科技", "证券代码：600000"].map(plain),
      title: ["示例科技股份有限公司", "2026年限制性股票激励计划", "（草案）"].map(plain),
      foot: ["示例科技股份有限公司", "二〇二六年三月"].map(plain),
    },
    heading("声明"),
    ...prose(1),
    { kind: "contents", title: "目录" },
    heading("第一章　总则", 1, true),
    heading("一、目的", 2),
    ...prose(9),
    heading("（一）调整方法", 3),
    paragraph("数量按下式调整："),
    FORMULA,
    {
      kind: "paragraph",
      style: "body",
      runs: [
        { text: "提示：", bold: true },
        { text: "公司住所为" },
        { text: "【注册地址】", blank: true },
        { text: "。" },
      ],
    },
    heading("第二章　分配", 1, true),
    paragraph("单位：万股", "right"),
    allocationTable(40),
    paragraph("注：合计数与各项之和的尾差由四舍五入所致。", "note"),
    { kind: "page-break" },
    heading("第三章　附则"),
    ...prose(2),
    SIGNATURES,
  ];
  return treeOf(blocks, { header: "示例科技股份有限公司2026年限制性股票激励计划（草案）", mark: "草稿　尚未定稿" });
}

const CLAUSES = Array.from({ length: 7 }, (_, index) => [
  heading(`第${"一二三四五六七"[index]}条　约定`, 2),
  ...Array.from({ length: 3 }, () => paragraph(PROSE)),
]).flat();

/** As in a batch, the clauses are the same objects for everyone. */
export function agreement(name: string, quantity: string): DocumentTree {
  const tranches: Table = {
    kind: "table",
    align: ["centre", "left", "right"],
    head: [row("批次", "期间", "数量（股）")],
    body: ["一", "二", "三"].map((nth) =>
      row(`第${nth}批`, "自登记完成之日起24个月后的首个交易日起的12个月内", quantity),
    ),
  };
  const blocks: Block[] = [
    { kind: "title", runs: plain("限制性股票授予协议书") },
    paragraph(`乙方：${name}`, "flush"),
    paragraph(`甲方向乙方授予限制性股票${quantity}股，乙方应于缴款期限内足额缴纳认购款。`),
    tranches,
    ...CLAUSES,
    SIGNATURES,
  ];
  return treeOf(blocks, { title: `授予协议书（${name}）`, header: "示例科技股份有限公司" });
}
