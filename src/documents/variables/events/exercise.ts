import type { EntryOf } from "../../../ledger/entries.ts";
import { incomeSum } from "../../../ledger/working.ts";
import { factorUntil } from "../../../plan/adjustments.ts";
import { Exact } from "../../../values/exact.ts";
import { grouped, statedRatio, yuan } from "../../../values/format.ts";
import { dateText, type PlanContext, partName, priceText } from "../common.ts";

export function exerciseVariables(
  context: PlanContext,
  { account, event, quantity, price, tax, dividends }: EntryOf<"exercised">,
) {
  const known = tax?.known ? tax : undefined;
  return {
    part: partName(context, account.grant),
    takenOverOn: dateText(account.takenOver?.event.date),
    quantity: grouped(quantity),
    price: yuan(price),
    amount: yuan(price.times(quantity).round(2)),
    heldDividends: priceText(dividends),
    close: priceText(event.close),
    tax: known
      ? {
          working: incomeSum(known.basis, quantity),
          income: yuan(known.income),
          yearIncome: yuan(known.yearIncome),
          otherPlansIncome: known.otherPlansIncome.isZero() ? null : yuan(known.otherPlansIncome),
          rate: statedRatio(known.bracket?.rate ?? Exact.ZERO),
          quickDeduction: grouped(known.bracket?.quickDeduction ?? 0),
          due: yuan(known.tax),
          followsOthers: !known.yearIncome.eq(known.income),
          isRescaled: !factorUntil(context.plan, account.grant, event.date).eq(
            factorUntil(context.plan, account.grant, account.grant.registered),
          ),
          isProvisional: known.provisional,
        }
      : null,
  };
}
