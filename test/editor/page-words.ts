import { refusalOf } from "../../src/editor/views/notes.ts";
import { verdictsOn } from "../../src/editor/views/verdicts.ts";
import { wordedForPage } from "../../src/editor/views/wording.ts";
import { statementOf } from "../../src/ledger/statement.ts";
import { InputError } from "../../src/messages/problem.ts";

/** Any word in lower case is a key, a flag or a command, unless it is the user's own, a grant's id or a file's name. */
export function technicalWordsIn(message) {
  const ours = message.replace(
    /“[^”]*”|已有的是[^。]*|(?<=授予)（\w+）|[\w/-]*\.(?:csv|xlsx|yaml|docx)|equiplan(?! [a-z])/g,
    "",
  );
  return /(?<![A-Za-z])[a-z]{2}|--|退出码/.test(ours) ? [message] : [];
}

function answerTo(report, plan, data) {
  try {
    const verdicts = verdictsOn(report, data);
    if (plan.events.length > 0) verdicts.remarks.push(...statementOf(plan).notes.map(({ zh }) => zh));
    return verdicts;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { notes: refusalOf(error, data).problems, remarks: [] };
  }
}

/** All that the page says of a checked plan and of its ledger. */
export function messagesOnPage(report, plan, data) {
  const { notes, remarks } = wordedForPage(answerTo(report, plan, data));
  return [...notes.flatMap(({ message, suggestion }) => [message, suggestion?.shown ?? ""]), ...remarks];
}
