import type { Matter } from "../../../ledger/matters.ts";
import { lapseVariables } from "../../variables/grants/reserve.ts";
import type { Paper } from "../announcements.ts";
import type { JobContext } from "../context.ts";
import { EventFolder } from "./folder.ts";

export function lapseJobs(context: JobContext, matter: Matter): Paper[] {
  const { grant, date } = matter;
  if (!grant) return [];
  const variables = () => ({ lapse: lapseVariables(context, grant, date) });
  return [new EventFolder(context, matter).company("reserve-lapse", "预留权益失效公告", variables)];
}
