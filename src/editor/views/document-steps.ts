import { grantedOn, grantsOf } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { groupBy } from "../../values/group.ts";
import type { PlannedFile } from "../../writers/files.ts";

export interface DocumentStep {
  title: string;
  files: PlannedFile[];
}

/** `key` puts the steps in order. */
interface Place {
  key: string;
  day?: string;
  matter: string;
}

const DRAFT: Place = { key: "", matter: "草案及其审议" };

/** A file's folder. A grant's announcement has none, and its name begins with its grant as a folder's would. */
function topOf({ path, document }: PlannedFile): string {
  if (path.includes("/")) return path.slice(0, path.indexOf("/"));
  return document === "grant-announcement" ? path.replace(/公告\.\w+$/, "_") : "";
}

/** A build names its folders by day and matter, and those of agreements by their grant. */
function placeOf(plan: Plan, folder: string): Place {
  if (folder === "" || folder === `${plan.plan.announced}_草案审议`) return DRAFT;
  const [, date, matter] = /^(\d{4}-\d\d-\d\d)_(.+)/.exec(folder) ?? [];
  if (date && matter) return { key: date, day: date, matter };
  const grant = grantsOf(plan).find((each) => folder.startsWith(`${grantLabel(plan, each).zh}_`));
  if (!grant) return { key: folder, matter: folder };
  const [day, granting] = [grantedOn(grant), `${grant.reserve ? "预留" : "首次"}授予`];
  return day ? { key: day, day, matter: granting } : { key: granting, matter: `${granting}（日期未定）` };
}

/** A plan's files by the step at which they are signed or published, the draft first. */
export function bySteps(plan: Plan, files: readonly PlannedFile[]): DocumentStep[] {
  const folders = groupBy(files, topOf).map((group) => ({
    ...placeOf(plan, topOf(group[0])),
    files: group,
  }));
  return groupBy(folders, ({ key }) => key)
    .sort(([a], [b]) => (a.key < b.key ? -1 : 1))
    .map((step) => {
      const matters = [...new Set(step.map(({ matter }) => matter))].join("、");
      return { title: step[0].day ? `${step[0].day} ${matters}` : matters, files: step.flatMap((each) => each.files) };
    });
}
