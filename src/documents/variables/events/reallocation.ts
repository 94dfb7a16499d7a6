import type { EntryOf } from "../../../ledger/entries.ts";
import { formatPath } from "../../../messages/problem.ts";
import { capitalAmount, chineseNumeral } from "../../../values/chinese.ts";
import { grouped, yuan } from "../../../values/format.ts";
import { dateText, type PlanContext, partName } from "../common.ts";

/** Says nothing of whose the rights were: that is not the recipient's business. */
export function receivedVariables(context: PlanContext, { account, event, quantity, parts }: EntryOf<"received">) {
  const price = account.takenOver?.price;
  const amount = price?.times(quantity).round(2);
  return {
    part: partName(context, account.grant),
    quantity: grouped(quantity),
    tranches: parts.flatMap((part, index) =>
      part === 0 ? [] : [{ number: index + 1, ordinal: chineseNumeral(index + 1), quantity: grouped(part) }],
    ),
    payment:
      price && amount
        ? {
            price: yuan(price),
            amount: yuan(amount),
            amountInWords: capitalAmount(amount),
            payBy: dateText(event.payBy),
            payByField: formatPath([...event.path, "payBy"]),
          }
        : null,
  };
}
