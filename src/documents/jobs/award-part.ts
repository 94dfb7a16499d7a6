import type { Matter } from "../../ledger/matters.ts";
import type { Day } from "../../values/day.ts";
import type { TextDocumentId } from "../kinds.ts";
import type { OfAward } from "../variables/by-template.ts";

/** What one award has to say in a paper of the company. */
export interface AwardPart {
  kind: "part";
  document: TextDocumentId;
  matter: Matter;
  /** The folder and the file's name, where no other award shares the paper. */
  name: readonly string[];
  /** The day of its record, where that is not its matter's: a grant is registered later. */
  record?: Day;
  /** The paper's own day, where that is later than its step's. */
  date?: Day;
  /** It tells of all the day's events of its sort, and not of its matter's alone. */
  coversDay?: boolean;
  /** What the top of the paper has beside this award's own `variables`. */
  shared: OfAward;
  variables(): object;
}
