import { SEPARATE_TAX_ENDS } from "../law/money.ts";
import { sentences, type Text, text } from "../messages/text.ts";
import type { Grant } from "../plan/model.ts";
import type { Day } from "../values/day.ts";
import type { Exact, Shares } from "../values/exact.ts";
import { inFull } from "../values/format.ts";
import { memoised } from "../values/memoised.ts";
import type { Entry, EntryOf } from "./entries.ts";

export interface InGrant {
  award: string;
  grant: string;
}

interface Dated extends InGrant {
  date: Day;
  holder: string;
  quantity: Shares;
}

export interface RepurchaseLine extends Dated {
  price: string;
  amount: string;
  /** Where an ESOP sold the shares, or passed them on at a stated price: what they fetched, and what is left for the company after the refund. */
  proceeds?: string;
  surplus?: string;
}

export interface TaxLine extends Dated {
  income: string;
  tax: string;
  provisional: boolean;
}

export const inGrant = (grant: Grant): InGrant => ({ award: grant.award.id, grant: grant.id });

/** Keeps the money of a replay, as text: a large plan has too many entries to keep whole. */
export class Payments {
  readonly repurchases: RepurchaseLine[] = [];
  readonly taxes: TaxLine[] = [];
  readonly #untaxed = new Map<string, Text>();
  /** A repurchase's lines share a few prices. */
  readonly #priceText = memoised((price: Exact) => inFull(price));

  add(entry: Entry): void {
    if (entry.kind !== "bought-back" && entry.kind !== "exercised") return;
    const { date, account, quantity } = entry;
    const holder = account.holder.id;
    const { award, grant } = inGrant(account.grant);
    if (entry.kind === "bought-back") {
      this.#addRepurchase({ date, holder, award, grant, quantity }, entry);
    } else if (entry.tax?.known) {
      const { income, tax, provisional } = entry.tax;
      // Field by field: an object made by spreading takes more memory, and there may be a million.
      this.taxes.push({ date, holder, award, grant, quantity, income: inFull(income), tax: inFull(tax), provisional });
    } else if (entry.tax && !this.#untaxed.has(date + entry.tax.why.en)) {
      this.#untaxed.set(
        date + entry.tax.why.en,
        sentences(text(`${date} 的个人所得税未计算：`, `No tax is worked out for ${date}:`), entry.tax.why),
      );
    }
  }

  notes(): Text[] {
    const basis = text(
      `个人所得税按居民个人、只累计本计划的所得计算；单独计税的政策至 ${SEPARATE_TAX_ENDS} 止。`,
      `Tax is for residents and adds up this plan's income only. Taxing it apart from other income ends on ${SEPARATE_TAX_ENDS}.`,
    );
    const late = text(
      "此后各次假定政策延续，为暂定数。",
      "Later figures assume that it is extended and are provisional.",
    );
    return [
      ...this.#untaxed.values(),
      ...(this.taxes.length > 0 ? [sentences(basis, this.taxes.some(({ provisional }) => provisional) && late)] : []),
    ];
  }

  /** One line for each holder and price, whatever the causes. */
  #addRepurchase(line: Dated, { event, price, amount: own }: EntryOf<"bought-back">): void {
    const last = this.repurchases.at(-1);
    const priceText = this.#priceText(price);
    const same =
      last?.date === line.date &&
      last.holder === line.holder &&
      last.award === line.award &&
      last.grant === line.grant &&
      last.price === priceText;
    const quantity = line.quantity + (same ? (this.repurchases.pop()?.quantity ?? 0) : 0);
    const amount = same ? price.times(quantity).round(2) : own;
    const { date, holder, award, grant } = line;
    const bought: RepurchaseLine = {
      date,
      holder,
      award,
      grant,
      quantity,
      price: priceText,
      amount: inFull(amount),
    };
    const proceeds = event.type === "repurchase" ? undefined : event.price?.times(quantity).round(2);
    this.repurchases.push(
      proceeds ? { ...bought, proceeds: inFull(proceeds), surplus: inFull(proceeds.minus(amount)) } : bought,
    );
  }
}
