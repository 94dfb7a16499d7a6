import { listOf, type Text, text } from "../messages/text.ts";
import type { Analysis } from "./statements/analysis.ts";
import { KIND_NAMES, statesTerms } from "./statements/kind.ts";
import { schedulesOf } from "./statements/schedules.ts";
import { INSTRUMENT_NAMES, type Topic } from "./statements/statement.ts";

export interface Counts {
  /** Every quantity, amount, percentage, head count and period in the text. */
  figures: number;
  /** Those that were recomputed, compared with another statement, or held against the law. */
  checked: number;
}

const has =
  (topic: Topic) =>
  ({ stated }: Analysis): boolean =>
    stated.about(topic).length > 0;

const EXPECTED: [name: Text, isFound: (analysis: Analysis) => boolean][] = [
  [text("激励工具", "the instrument"), ({ instruments }) => instruments.length > 0],
  [text("上市板块", "the board"), ({ identity }) => identity.board !== undefined],
  [text("草案日期", "the draft's date"), ({ identity }) => identity.dated !== undefined],
  [text("股本总额", "share capital"), has("capital")],
  [text("授予数量", "the quantity"), has("quantity")],
  [text("人数", "the head count"), has("people")],
  [text("价格", "the price"), has("price")],
  [text("交易均价", "the average prices"), ({ averages }) => averages.length > 0],
  [text("有效期", "the term"), has("term")],
  [text("分配表", "the allocation table"), ({ allocations }) => allocations.length > 0],
  [
    text("分期安排", "the schedule"),
    ({ schedules, instruments }) =>
      schedules.length > 0 && instruments.every((one) => schedulesOf(schedules, one).length > 0),
  ],
  [text("业绩考核表", "the table of targets"), ({ targets }) => targets.length > 0],
  [text("个人考核等级", "the individual ratings"), ({ scales }) => scales.length > 0],
  [text("测算所用股价", "the share price behind the estimate"), has("spot")],
  [text("费用摊销表", "the cost table"), ({ costTables }) => costTables.length > 0],
];

export function unrecognisedIn(analysis: Analysis): Text[] {
  const isWholePlan = analysis.identity.kind === "plan" || analysis.identity.kind === "summary";
  return (isWholePlan ? EXPECTED : []).filter(([, isFound]) => !isFound(analysis)).map(([name]) => name);
}

function readAs({ identity: { kind, dated, ownership }, instruments }: Analysis): Text {
  const names = listOf(instruments.map((instrument) => INSTRUMENT_NAMES[instrument]));
  const { from, to } = dated?.value ?? {};
  const law = from === to ? text(`${from}`, `${from}`) : text(`${from} 至 ${to}`, `${from} to ${to}`);
  const form = KIND_NAMES[kind];
  if (!statesTerms(kind))
    return text(
      `按${form.zh}审阅：核对文内的计算、日期、编号和空白，未按法规核对计划条款。`,
      `Read as ${form.en}: its own arithmetic, dates, numbering and blanks were checked, and the plan's terms were not held against the law.`,
    );
  return text(
    `按${names.zh}${form.zh}审阅${dated ? `，适用 ${law.zh} 的规定` : ""}${ownership ? "，并按国有控股公司核对" : "；未见国有控股的表述，未适用国资规定"}。`,
    `Read as ${form.en}${names.en && ` for ${names.en}`}${dated ? `, under the law of ${law.en}` : ""}. ${ownership ? "The state-asset rules were applied." : "Nothing in it speaks of state control, so the state-asset rules were not applied."}`,
  );
}

/** So that silence does not look like approval. */
export function notesOn(analysis: Analysis, { figures, checked }: Counts, unjudged: readonly string[]): Text[] {
  const unrecognised = listOf(unrecognisedIn(analysis), EXPECTED.length);
  const rules = listOf(unjudged, unjudged.length);
  const notes = [
    readAs(analysis),
    text(
      `文中共 ${figures} 个数字，其中 ${checked} 个经过复算或比对，其余 ${figures - checked} 个未核对。没有提示不等于没有问题。`,
      `Of ${figures} figures in the text, ${checked} were recomputed or compared and ${figures - checked} were not checked. No finding is not approval.`,
    ),
    unrecognised.zh &&
      text(`未识别或未载明：${unrecognised.zh}。`, `Not recognised, or not stated: ${unrecognised.en}.`),
    rules.zh &&
      text(
        `以下规则所需的事实未能从草案读出，未作判断：${rules.zh}。请对计划文件运行 check；没有的，可用 import 生成后补齐。`,
        `These rules need facts that were not read from the draft, and were not judged: ${rules.en}. Run check on the plan file, which import can start.`,
      ),
  ];
  return notes.filter((note) => typeof note !== "string");
}
