import { type Text, text } from "../../messages/text.ts";
import type { Instrument } from "../../plan/model.ts";
import { wanShares } from "../../values/format.ts";
import type { Figure, Spot } from "../draft/model.ts";
import { difference, majority } from "../draft/range.ts";
import type { Part } from "./scope.ts";

const TOPICS = {
  capital: text("股本总额", "share capital"),
  quantity: text("数量", "quantity"),
  units: text("份额", "number of units"),
  funds: text("资金总额", "money raised"),
  unitPrice: text("每份金额", "price of a unit"),
  people: text("人数", "head count"),
  staff: text("员工总数", "number of employees"),
  price: text("价格", "price"),
  par: text("每股面值", "par value"),
  average: text("交易均价", "average price"),
  floor: text("均价折算价", "discounted average"),
  discount: text("定价比例", "pricing ratio"),
  term: text("有效期", "term"),
  spot: text("测算所用股价", "share price used for the estimate"),
  unitValue: text("单位公允价值", "unit value"),
  cost: text("费用总额", "total cost"),
  allPlans: text("全部有效计划涉及的股数", "shares under all live plans"),
} satisfies Record<string, Text>;

export type Topic = keyof typeof TOPICS;

/** Which fact is meant. No instrument means the company, or the whole of a plan that has several. */
export interface Subject {
  topic: Topic;
  instrument?: Instrument;
  part?: Part;
  /** The trading days of an average. */
  window?: number;
}

/** One place where the draft gives a fact. */
export interface Statement extends Subject {
  figure: Figure;
}

export const INSTRUMENT_NAMES: Record<Instrument, Text> = {
  option: text("股票期权", "options"),
  "restricted-stock": text("限制性股票", "restricted stock"),
  "restricted-stock-2": text("第二类限制性股票", "type II restricted stock"),
  esop: text("员工持股计划", "the ESOP"),
};
const PART_NAMES: Record<Part, Text> = {
  whole: text("", ""),
  first: text("首次授予", "first grant's "),
  reserve: text("预留", "reserve's "),
};

export function nameOf({ topic, instrument, part = "whole", window }: Subject): Text {
  const owner = instrument && INSTRUMENT_NAMES[instrument];
  return text(
    `${owner?.zh ?? ""}${PART_NAMES[part].zh}${window ? `前 ${window} 个交易日` : ""}${TOPICS[topic].zh}`,
    `the ${PART_NAMES[part].en}${window ? `${window}-day ` : ""}${TOPICS[topic].en}${owner ? ` (${owner.en})` : ""}`,
  );
}

function keyOf({ topic, instrument, part = "whole", window }: Subject): string {
  return [topic, instrument, part, window].join();
}

/** Every statement of one fact, and the value that most of them give. */
export interface StatedValue extends Subject {
  figure: Figure;
  agreeing: Figure[];
  dissenting: Figure[];
}

function settle(subject: Subject, figures: readonly Figure[]): StatedValue[] {
  const most = majority(figures, (figure) => figure)?.members ?? [];
  const agreeing = most.length > 1 ? most : figures.slice(0, 1);
  const [figure] = agreeing.toSorted((a, b) => a.step.compare(b.step));
  const agreed = new Set(agreeing);
  return figure ? [{ ...subject, figure, agreeing, dissenting: figures.filter((other) => !agreed.has(other)) }] : [];
}

export class StatementIndex {
  readonly all: StatedValue[];
  private readonly byKey: Map<string, StatedValue>;
  private readonly byFigure: Map<Spot | undefined, StatedValue>;

  constructor(statements: readonly Statement[]) {
    const groups = new Map<string, { subject: Subject; figures: Figure[] }>();
    for (const { figure, ...subject } of statements) {
      const group = groups.get(keyOf(subject)) ?? { subject, figures: [] };
      group.figures.push(figure);
      groups.set(keyOf(subject), group);
    }
    this.all = [...groups.values()].flatMap(({ subject, figures }) => settle(subject, figures));
    this.byFigure = new Map(
      this.all.flatMap((fact) => [...fact.agreeing, ...fact.dissenting].map((figure) => [figure, fact])),
    );
    this.byKey = new Map(this.all.map((fact) => [keyOf(fact), fact]));
  }

  find(subject: Subject): StatedValue | undefined {
    return this.byKey.get(keyOf(subject));
  }

  /** The fact that is stated at a place. */
  at(spot: Spot | undefined): StatedValue | undefined {
    return this.byFigure.get(spot);
  }

  figure(topic: Topic, instrument?: Instrument, part?: Part): Figure | undefined {
    return this.find({ topic, instrument, part })?.figure;
  }

  /** As stated, or else what the reserve, if there is one, leaves of the whole. */
  firstGrant(instrument: Instrument | undefined): Figure | undefined {
    const [whole, first, reserve] = (["whole", "first", "reserve"] as const).map((part) =>
      this.figure("quantity", instrument, part),
    );
    if (first || !whole || !reserve) return first ?? whole;
    const value = whole.value.minus(reserve.value);
    return value.gt(0)
      ? { ...whole, ...difference(whole, reserve), value, printed: `${wanShares(value)}万` }
      : undefined;
  }

  about(topic: Topic): StatedValue[] {
    return this.all.filter((fact) => fact.topic === topic);
  }
}
