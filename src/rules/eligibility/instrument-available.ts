import { TYPE_TWO_ALLOWED } from "../../law/boards.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { defineRule, under } from "../rule.ts";

export const instrumentAvailable = defineRule({
  id: "instrument-available",
  title: text("第二类限制性股票的适用板块", "Where type II stock is allowed"),
  description: text(
    "第二类限制性股票只见于科创板和注册制后的创业板规则。",
    "Only STAR, and ChiNext since its reform, provide for type II restricted stock.",
  ),
  law: [...new Set(Object.values(TYPE_TWO_ALLOWED))],
  check: ({ plan, announced }) =>
    plan.awards
      .filter(({ instrument }) => instrument === "restricted-stock-2")
      .map(({ path }) => {
        const allowed = inForce(TYPE_TWO_ALLOWED[plan.company.board], announced);
        const at = [...path, "instrument"];
        return allowed.value
          ? under(allowed).pass(
              at,
              text("所在板块可以使用第二类限制性股票。", "This board allows type II restricted stock."),
            )
          : under(allowed).fail(
              at,
              text(
                "公告时所在板块的规则没有规定第二类限制性股票。",
                "When the draft was published, this board's rules did not provide for type II restricted stock.",
              ),
              { suggestion: "restricted-stock" },
            );
      }),
});
