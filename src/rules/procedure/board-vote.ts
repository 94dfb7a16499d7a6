import { FEWEST_UNRELATED_DIRECTORS } from "../../law/company.ts";
import { BOARD_RESOLUTION } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { isEsop } from "../../plan/grants.ts";
import { peopleOf } from "../../plan/identity.ts";
import { isDirector } from "../../plan/people.ts";
import { defineRule, under } from "../rule.ts";

export const boardVote = defineRule({
  id: "board-vote",
  title: text("董事会表决", "The board's vote"),
  description: text(
    "填写了 boardMeeting 的：名单中的董事须回避；须有过半数的非关联董事出席并同意；出席的非关联董事不足 3 人的，须提交股东会。",
    "Where boardMeeting is given: directors on the list stand aside, and more than half of the unrelated directors attend and approve. If fewer than three attend, the matter goes to the shareholders.",
  ),
  law: [BOARD_RESOLUTION, FEWEST_UNRELATED_DIRECTORS],
  check({ plan, announced }) {
    const { session: _, ...counts } = plan.boardMeeting ?? {};
    if (Object.keys(counts).length === 0) return [];
    const fewest = inForce(FEWEST_UNRELATED_DIRECTORS, plan.dates?.board ?? announced);
    const say = under(fewest);
    const { directors, related, present, votesFor, votesAgainst = 0 } = counts;
    if (directors === undefined || related === undefined || present === undefined || votesFor === undefined) {
      return (["directors", "related", "present", "votesFor"] as const)
        .filter((field) => counts[field] === undefined)
        .map((field) =>
          say.missing(["boardMeeting", field], text("无法核对董事会的表决", "the board's vote cannot be judged")),
        );
    }
    const at = ["boardMeeting", "votesFor"];
    const listed = peopleOf(plan).all.filter(({ rows, grants }) =>
      rows.some((row, index) => !grants[index]?.reserve && row.quantity > 0 && isDirector(row)),
    ).length;
    if (related < listed) {
      const message = text(
        `名单中有 ${listed} 名董事，而回避的只有 ${related} 名。`,
        `${listed} directors are on the list, but only ${related} stand aside.`,
      );
      return [
        (isEsop(plan) ? say : under(inForce(BOARD_RESOLUTION, announced))).fail(["boardMeeting", "related"], message, {
          actual: related,
          limit: listed,
          suggestion: listed,
        }),
      ];
    }
    const unrelated = directors - related;
    if (present > unrelated || votesFor + votesAgainst > present)
      return [
        say.fail(
          at,
          text(
            "票数多于出席人数，或出席人数多于非关联董事人数，请核对。",
            "There are more votes than directors present, or more present than are unrelated. Check the counts.",
          ),
        ),
      ];
    if (present < fewest.value) {
      return [
        say.warn(
          ["boardMeeting", "present"],
          text(
            `出席的非关联董事不足 ${fewest.value} 人，董事会不能作出决议，须提交股东会。`,
            `Fewer than ${fewest.value} unrelated directors attend, so the matter must go to the shareholders.`,
          ),
          { actual: present, limit: fewest.value },
        ),
      ];
    }
    const limit = Math.floor(unrelated / 2) + 1;
    const message = text(
      `${unrelated} 名非关联董事中 ${votesFor} 名同意，过半数为 ${limit} 名。`,
      `${votesFor} of ${unrelated} unrelated directors approve; more than half is ${limit}.`,
    );
    return [
      votesFor >= limit
        ? say.pass(at, message, { actual: votesFor, limit })
        : say.fail(at, message, { actual: votesFor, limit, suggestion: limit }),
    ];
  },
});
