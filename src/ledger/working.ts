import { sentences, type Text, text } from "../messages/text.ts";
import { type CorporateAction, cashDeducted, lessDividend, type Method } from "../plan/adjustments.ts";
import type { Grant } from "../plan/model.ts";
import { personLabel, reasonLabel } from "../plan/names.ts";
import { definition, labelOf } from "../plan/schema.ts";
import { partsOf } from "../values/day.ts";
import type { Exact, Shares } from "../values/exact.ts";
import { grouped, statedRatio, yuan } from "../values/format.ts";
import type { Account, Loss, LossCause } from "./account.ts";
import { assessmentWorking } from "./assessment-working.ts";
import type { PriceWorking } from "./buyback-price.ts";
import type { Entry, EntryOf } from "./entries.ts";
import { describeHeldDividend } from "./held-dividends.ts";
import type { Tax, TaxBasis } from "./tax.ts";
import { INSTRUMENT_WORDS } from "./words.ts";

const CAUSE_LABELS: Record<Exclude<LossCause, "expiry">, Text> = {
  company: text("公司层面业绩考核未完全达标", "the company's target was not met in full"),
  individual: text("个人层面考核未完全达标", "the individual condition was not met in full"),
  departure: text("个人情况发生变化", "the holder left"),
  decline: text("放弃认购", "the holder declined"),
  termination: text("计划终止", "the plan was terminated"),
  cancellation: text("董事会取消该期", "the board cancelled the tranche"),
};

const wordsOf = ({ grant }: Account) => INSTRUMENT_WORDS[grant.award.instrument];

function causeOf({ cause, reason }: Loss, act: string): Text {
  if (cause === "expiry") return text(`期满未${act}`, "the window closed");
  return reason ? reasonLabel(reason) : CAUSE_LABELS[cause];
}

/** The arithmetic of a corporate action, with its figures put in: `(6.55 − 0.30) ÷ (1 + 0.4)`. */
export function priceSum(action: CorporateAction, grant: Grant, price: Exact, method: Method): string {
  const before = yuan(price);
  if (action.type === "consolidation") return `${before} ÷ ${action.ratio}`;
  if (action.type === "rights-issue" && method.subscribes)
    return `(${before} + ${yuan(action.price)} × ${action.ratio}) ÷ (1 + ${action.ratio})`;
  if (action.type === "rights-issue")
    return `${before} × (${yuan(action.close)} + ${yuan(action.price)} × ${action.ratio}) ÷ [${yuan(action.close)} × (1 + ${action.ratio})]`;
  const cash = cashDeducted(action, grant, method);
  const left = lessDividend(price, cash, method);
  if (!left.eq(price.minus(cash)))
    return `max(${before} − ${yuan(cash)}, ${yuan(left)})${action.bonus?.gt(0) ? ` ÷ (1 + ${action.bonus})` : ""}`;
  const net = cash.isZero() ? before : `${before} − ${yuan(cash)}`;
  return action.bonus?.gt(0) ? `${cash.isZero() ? net : `(${net})`} ÷ (1 + ${action.bonus})` : net;
}

export function quantitySum(action: CorporateAction, shares: Shares, method: Method): string {
  const before = grouped(shares);
  if (action.type === "consolidation") return `${before} × ${action.ratio}`;
  if (action.type === "distribution") return action.bonus?.gt(0) ? `${before} × (1 + ${action.bonus})` : before;
  if (method.subscribes) return `${before} × (1 + ${action.ratio})`;
  return `${before} × ${yuan(action.close)} × (1 + ${action.ratio}) ÷ (${yuan(action.close)} + ${yuan(action.price)} × ${action.ratio})`;
}

function buybackSum({ base, interest, market, price }: PriceWorking): Text {
  const sum =
    interest && `${yuan(base)} × (1 + ${statedRatio(interest.rate)} × ${interest.days} ÷ 365) → ${yuan(price)}`;
  if (interest)
    return text(
      `授予价格加自 ${interest.from} 起的利息：${sum}`,
      `the grant price plus interest from ${interest.from}: ${sum}`,
    );
  return market
    ? text(
        `授予价格 ${yuan(base)} 与市价 ${yuan(market)} 孰低`,
        `the lower of the grant price ${yuan(base)} and the market price ${yuan(market)}`,
      )
    : text(`授予价格 ${yuan(base)}`, `the grant price ${yuan(base)}`);
}

/** `((12.142857… + 15.00) ÷ 2 − 5.75) × 26,880`. The income is worked from the full values. */
export function incomeSum({ close, registrationClose, paid }: TaxBasis, shares: Shares): string {
  const show = (price: Exact): string =>
    (price.decimalPlaces() ?? Infinity) <= 6 ? yuan(price) : `${price.toFixed(6, "down")}…`;
  const worth = registrationClose ? `(${show(registrationClose)} + ${show(close)}) ÷ 2` : show(close);
  return `(${worth} − ${show(paid)}) × ${grouped(shares)}`;
}

function taxSum(tax: Tax, shares: Shares): Text {
  if (!tax.known) return sentences(text("个人所得税无法计算：", "The tax is unknown:"), tax.why);
  const { basis, yearIncome, bracket } = tax;
  const income = `${incomeSum(basis, shares)} → ${yuan(tax.income)}`;
  const sum = bracket ? `${yuan(yearIncome)} × ${statedRatio(bracket.rate)} − ${grouped(bracket.quickDeduction)}` : "0";
  const elsewhere = tax.otherPlansIncome.isZero()
    ? text("", "")
    : text(
        `本年此前在其他计划下另有所得 ${yuan(tax.otherPlansIncome)} 元；`,
        `earlier in the year, other plans gave ${yuan(tax.otherPlansIncome)}; `,
      );
  return text(
    `所得 ${income} 元；${elsewhere.zh}本年累计税额为 ${sum}，减去此前各次，应扣缴 ${yuan(tax.tax)} 元。`,
    `Income ${income}; ${elsewhere.en}the year's tax is ${sum}, which less earlier events leaves ${yuan(tax.tax)} to withhold.`,
  );
}

function departureWorking({ event, account, decision, clawback }: EntryOf<"departed">): Text {
  const kept = event.quantity === undefined ? undefined : grouped(event.quantity);
  const months = partsOf(event.date).month;
  return sentences(
    text(
      `${reasonLabel(event.reason).zh}，未满足条件的部分：${labelOf(definition("Decision"), decision)}。`,
      `Left (${event.reason}); what is not yet earned: ${decision}.`,
    ),
    kept !== undefined &&
      text(`保留 ${kept}，各期按比例调减。`, `${kept} are kept, each tranche being cut in proportion.`),
    decision === "pro-rata" &&
      text(`当年的一期保留 ${months}/12，向下取整。`, `${months}/12 of that year's tranche is kept, rounded down.`),
    clawback !== undefined &&
      clawback > 0 &&
      text(
        `已${wordsOf(account).act}的 ${grouped(clawback)} 所得的收益可予追回。`,
        `The gains on the ${grouped(clawback)} already exercised may be clawed back.`,
      ),
  );
}

/** One step of a holder's history, with enough figures for an auditor to redo it. */
export function describeEntry(entry: Entry): Text {
  return sentences(describeChange(entry), describeHeldDividend(entry));
}

function describeChange(entry: Entry): Text {
  switch (entry.kind) {
    case "opened": {
      const [total, parts] = [
        grouped(entry.account.holder.quantity),
        entry.parts.map((part) => grouped(part)).join(" + "),
      ];
      return text(
        `获授 ${total}，按累计比例向下取整分为 ${parts}。`,
        `Allotted ${total}, split by rounding the running total down: ${parts}.`,
      );
    }
    case "adjusted": {
      const { event, account, before, after, priceBefore, priceAfter } = entry;
      const quantity = before === after ? undefined : `${quantitySum(event, before, entry.method)} → ${grouped(after)}`;
      const price =
        priceBefore && priceAfter && !priceBefore.eq(priceAfter)
          ? `${priceSum(event, account.grant, priceBefore, entry.method)} → ${yuan(priceAfter)}`
          : undefined;
      return text(
        `除权除息调整：数量 ${quantity ?? "不变"}；价格 ${price ?? "不变"}。`,
        `Adjusted for a ${event.type}: quantity ${quantity ?? "unchanged"}; price ${price ?? "unchanged"}.`,
      );
    }
    case "assessed":
      return assessmentWorking(entry);
    case "exercised":
      return sentences(
        text(
          `${wordsOf(entry.account).act} ${grouped(entry.quantity)}，价格 ${yuan(entry.price)} 元。`,
          `Exercised ${grouped(entry.quantity)} at ${yuan(entry.price)}.`,
        ),
        entry.tax && taxSum(entry.tax, entry.quantity),
      );
    case "departed":
      return departureWorking(entry);
    case "passed-on": {
      const { zh, en } = entry.to ? personLabel(entry.to) : text("预留", "the reserve");
      return text(
        `失效权益中的 ${grouped(entry.quantity)} 转给${zh}，不再计入本人获授数量。`,
        `${grouped(entry.quantity)} of what was lost went to ${en}, and no longer count as allotted here.`,
      );
    }
    case "received": {
      const { zh, en } = personLabel(entry.from);
      const [total, parts] = [grouped(entry.quantity), entry.parts.map((part) => grouped(part)).join(" + ")];
      const price = entry.account.takenOver?.price;
      return sentences(
        text(`受让原属${zh}的 ${total}，各期为 ${parts}。`, `Took over ${total} from ${en}, by tranche ${parts}.`),
        price && text(`每股支付 ${yuan(price)} 元。`, `Paid ${yuan(price)} a share.`),
      );
    }
    case "lost": {
      const [waits, words] = [entry.to === "forfeited", wordsOf(entry.account)];
      const { zh, en } = causeOf(entry.loss, words.act);
      return text(
        `第 ${entry.tranche + 1} 期的 ${grouped(entry.quantity)} 因${zh}失效，${waits ? words.balances.forfeited : `予以${words.lapse}`}。`,
        `Lost ${grouped(entry.quantity)} of tranche ${entry.tranche + 1} (${en}), now ${entry.to}.`,
      );
    }
    case "bought-back": {
      const { event, quantity, working, price, amount } = entry;
      const { zh, en } = buybackSum(working);
      const sum = `${grouped(quantity)} × ${yuan(price)} = ${yuan(amount)}`;
      if (event.type === "sale")
        return text(
          `以 ${yuan(event.price)} 元售出，返还售价与应退价格（${zh}）中的较低者：${sum} 元。`,
          `Sold at ${yuan(event.price)}; the refund is the lower of that and ${en}: ${sum}.`,
        );
      if (event.type === "reallocation")
        return event.price
          ? text(
              `以 ${yuan(event.price)} 元转让，返还该价格与应退价格（${zh}）中的较低者：${sum} 元。`,
              `Passed on at ${yuan(event.price)}; the refund is the lower of that and ${en}: ${sum}.`,
            )
          : text(`转让后返还：${sum} 元（${zh}）。`, `Passed on and refunded: ${sum} (${en}).`);
      return event.price
        ? text(`按决议价格回购：${sum} 元。`, `Repurchased at the resolved price: ${sum}.`)
        : text(`回购：${sum} 元（${zh}）。`, `Repurchased: ${sum} (${en}).`);
    }
  }
}
