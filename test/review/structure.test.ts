import { describe, expect, it } from "vitest";
import { textOf } from "../../src/review/draft/spots.ts";
import { cellsAcross, headingOver, inColumnUnit } from "../../src/review/draft/tables.ts";
import { readDraft } from "../../src/review/read/read.ts";
import { reviewDraft } from "../../src/review/review.ts";
import { asInput, complaintsAbout, draft, said, withPassage } from "./support.ts";

const TERMS = "本激励计划向激励对象授予股票期权。";

function paper(title: string, body: string) {
  return `证券代码：600001\n\n示例股份有限公司\n\n${title}\n\n${TERMS}\n\n${body}\n`;
}

async function alarms(body: string, instruments = "股票期权") {
  return said(await complaintsAbout(paper(`2023 年${instruments}激励计划（草案）摘要`, body)));
}

function table(...rows: string[]) {
  const cell = (words: string) =>
    words.replace(/^(?:(row|col)(\d):)?/, (_, way, n) => (way ? `<td ${way}span="${n}">` : "<td>"));
  return `<table>${rows
    .map(
      (row) =>
        `<tr>${row
          .split("|")
          .map((words) => `${cell(words)}</td>`)
          .join("")}</tr>`,
    )
    .join("")}</table>`;
}

describe("the contents page", () => {
  const chapters = "第一章 总则\n\n本章从略，另行说明。\n\n第二章 对象\n\n本章从略。\n\n第三章 附则\n\n本章从略。";

  it.each([
    ["dots that are cut short", "第一章 总则.. 3\n\n第二章 对象.\n\n第三章 附则 .. .9"],
    ["pages that are lost", "第一章 总则 3\n\n第二章 对象\n\n第三章 附则"],
    ["a page read as a stop", "第一章 总则 3\n\n第二章 对象 。\n\n第三章 附则 9"],
  ])("is known with %s", async (_, entries) => {
    const { contents } = await readDraft(asInput(paper("激励计划", `目录\n\n${entries}\n\n${chapters}`)));
    expect(contents.map(({ marker }) => marker?.number)).toEqual([1, 2, 3]);
  });

  it("is held against the headings", async () => {
    expect(await alarms(`目录\n\n第一章 总则\n\n第二章 价格.\n\n第三章 附则\n\n${chapters}`)).toEqual([
      expect.stringContaining("第二章价格"),
    ]);
  });
});

describe("a number that is skipped", () => {
  it("is not missed where an item has only lost its number", async () => {
    expect(await alarms("一、甲事项从略。\n\n乙事项从略。\n\n三、丙事项从略。")).toEqual([]);
  });

  it("is missed where nothing could be the item", async () => {
    expect(await alarms("一、甲事项从略。\n\n三、丙事项从略。")).toEqual([expect.stringContaining("draft-numbering")]);
  });
});

it("gives a cell its headings, its unit and the cells that span its row", async () => {
  const source = table(
    "row2:批次|row2:年度|col2:收入（亿元）",
    "目标值|触发值",
    "row2:首次|2024|5.00|4.00",
    "2025|6.00|4.80",
  );
  const { tables } = await readDraft(asInput(source));
  const row = tables[0]?.rows.at(-1);
  const figure = row?.figures.at(-1);
  if (!row || !figure) throw new Error("the table was not read");
  expect(cellsAcross(row).map(textOf)).toEqual(["首次", "2025", "6.00", "4.80"]);
  expect(headingOver(figure)).toBe("收入（亿元）触发值");
  expect(inColumnUnit(figure).value.toString()).toBe("480000000");
});

describe("an allocation table", () => {
  const header = "姓名|职务|获授数量（万份）|占授予总量的比例";
  const people = ["col4:一、管理层", "员工甲|董事|10.00|10.00%", "员工乙|总经理|20.00|20.00%"];
  const others = "col4:二、其他人员";

  it.each([
    ["a group labelled as a subtotal", [others, "col2:小计 35 人|70.00|70.00%"]],
    ["a subtotal labelled as the total", ["col2:合计|30.00|30.00%", others, "col2:骨干（35 人）|70.00|70.00%"]],
  ])("may have %s", async (_, rows) => {
    const source = table(header, ...people, ...rows, "col2:合计|100.00|100.00%");
    expect(await alarms(source)).toEqual([]);
    expect(await alarms(source.replace(">70.00<", ">76.00<"))).toEqual([expect.stringMatching(/^fail .*76\.00/)]);
  });
});

describe("a plan with two instruments", () => {
  const both = (body: string) => alarms(body, "股票期权与限制性股票");
  const capital = "占公司股本总额 10,000.00 万股的";

  it("takes unnamed rights for those of the paragraph's instrument", async () => {
    const part = (name: string, first: number) =>
      `公司拟授予${name} ${first + 10}.00 万股。其中首次授予权益 ${first}.00 万股，预留权益 10.00 万股。`;
    const source = `本激励计划授予权益 140.00 万股，其中首次授予权益 120.00 万股。\n\n${part("股票期权", 70)}\n\n${part("限制性股票", 50)}`;
    expect(await both(source)).toEqual([]);
    expect(await both(source.replace("120.00", "126.00"))).toEqual([expect.stringContaining("120.00")]);
  });

  it("takes a percentage for that of a list's sum", async () => {
    const source = `首次授予股票期权 70.00 万份，限制性股票 50.00 万股，合计${capital} 1.20%。`;
    expect(await both(source)).toEqual([]);
    expect(await both(source.replace("1.20%", "1.50%"))).toEqual([expect.stringMatching(/^warn draft-percentage/)]);
  });

  it("does not give a table of both to the instrument whose section it stands in", async () => {
    const cost = (row: string) => table("摊销总费用（万元）|2023年|2024年", row);
    const source = `一、股票期权的会计处理\n\n股票期权的费用如下：\n\n${cost("90.00|30.00|60.00")}\n\n限制性股票与股票期权的费用合计如下：\n\n${cost("240.00|80.00|160.00")}`;
    expect(await both(source)).toEqual([]);
  });
});

describe("a figure with two readings", () => {
  const size = "本激励计划拟授予 100.00 万份，其中首次授予 80.00 万份，预留 20.00 万份。";

  it.each([
    "本激励计划按授予的 80.00 万份测算费用。",
    "上述测算不含预留的 20.00 万份。",
    "公司所有在有效期内的计划涉及的股票总数为 460.00 万份。",
    "激励对象含外籍员工甲先生，拟获授的股票期权数量为 3.00 万份。",
  ])("is given the consistent one: %s", async (sentence) => {
    expect(await alarms(`${size}\n\n${sentence}`)).toEqual([]);
  });

  it("is reported where neither is consistent", async () => {
    expect(await alarms(`${size}\n\n本激励计划按授予的 86.00 万份测算费用。`)).toHaveLength(1);
  });
});

describe("one mistake", () => {
  it("is one finding, however many sums it upsets and places it is copied to", async () => {
    const size = (first: string) =>
      `本激励计划拟授予 100.00 万份。其中首次授予 ${first} 万份，占公司股本总额 10,000.00 万股的 0.80%，占授予总量的 80.00%；预留 20.00 万份。`;
    expect(await alarms(size("80.00"))).toEqual([]);
    expect(await alarms(size("86.00"))).toEqual([expect.stringMatching(/^fail .*86\.00/)]);
    expect(await alarms(`${size("86.00")}\n\n${size("86.00")}`)).toHaveLength(1);
  });

  it("is found between the key points and a chapter, whatever the figure means", async () => {
    const sentence = (shares: string) => `前期激励计划中尚未办理完毕的部分为 ${shares} 万股。`;
    const contents =
      "目录\n\n第一章 总则....1\n\n第二章 对象....2\n\n第三章 附则....3\n\n第一章 总则\n\n第二章 对象\n\n第三章 附则";
    const source = (shares: string) => `${sentence("35.00")}\n\n${contents}\n\n${sentence(shares)}`;
    expect(await alarms(source("35.00"))).toEqual([]);
    expect(await alarms(source("38.00"))).toEqual([expect.stringMatching(/38\.00.*35\.00/)]);
  });
});

describe("a partial plan", () => {
  const tranche = (name: string, from: number, share: string) =>
    `第${name}个行权期|自授予日起${from}个月后的首个交易日起至${from + 12}个月内的最后一个交易日止|${share}`;

  it("is not judged on a code that it does not give", async () => {
    const source = paper("2023 年股票期权激励计划摘要", "本计划依据《深圳证券交易所创业板股票上市规则》制定。");
    expect(await complaintsAbout(source.replace("证券代码：600001", ""))).toEqual([]);
  });

  it("is judged on the grant whose schedule was read, though another has none", async () => {
    const schedule = table("行权期|时间|比例", tranche("一", 12, "60%"), tranche("二", 24, "40%"));
    const source = `本激励计划预留 20.00 万份。\n\n首次授予部分的安排如下：\n\n${schedule}`;
    expect(await alarms(source)).toEqual([expect.stringMatching(/^fail tranche-share/)]);
  });
});

describe("the kind of paper", () => {
  const adjusted = "本激励计划的授予数量为 100.00 万份。\n\n本激励计划的授予数量为 98.00 万份。";

  it.each([
    ["2023 年股票期权激励计划（草案）", "a full draft"],
    ["2023 年股票期权激励计划（草案）摘要公告", "a summary"],
    ["2023 年股票期权激励计划实施考核管理办法", "appraisal or management rules"],
    ["2023 年股票期权激励计划授予登记完成公告", "an announcement"],
    ["2023 年股票期权激励计划（草案）\n\n之\n\n法律意见书", "an opinion"],
  ])("%s is read as %s", async (title, kind) => {
    const { report } = await reviewDraft(asInput(paper(title, "")));
    expect(report.notes.map(({ en }) => en).join()).toContain(`Read as ${kind}`);
    expect(report.findings.some(({ rule }) => rule === "draft-contents")).toBe(kind === "a full draft");
  });

  it("lets an announcement give old and new figures, but not wrong arithmetic", async () => {
    const notice = (body: string) => complaintsAbout(paper("关于调整 2023 年股票期权激励计划的公告", body));
    expect(await alarms(adjusted)).toHaveLength(1);
    expect(await notice(adjusted)).toEqual([]);
    expect(said(await notice("注销 2.00 万份，占公司股本总额 10,000.00 万股的 0.20%。"))).toEqual([
      expect.stringContaining("0.02%"),
    ]);
  });
});

describe("an item that is out of its place", () => {
  it("is one finding", async () => {
    const list = ["（九）其他事项", "1、甲事项；", "2、乙事项；", "4、丁事项；", "5、戊事项；", "3、丙事项。"].join(
      "\n",
    );
    const findings = await complaintsAbout(withPassage(draft("state-options.md"), list));
    expect(said(findings).filter((one) => /"\d、" follows/.test(one))).toEqual([
      'warn draft-numbering: "4、" follows "2、": a number is repeated or skipped.',
    ]);
  });
});
