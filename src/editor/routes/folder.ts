import * as v from "valibot";
import { blobOf } from "../../formats/bytes.ts";
import { decodeText } from "../../formats/decode.ts";
import type { Folder } from "../../host/host.ts";
import { InputError } from "../../messages/problem.ts";
import { looksLikePlan, possiblePlans } from "../../plan/read/plan-files.ts";
import type { FolderListing } from "../protocol.ts";
import { listExamples } from "./examples.ts";
import { route } from "./route.ts";

async function plansIn(folder: Folder): Promise<string[]> {
  const plans: string[] = [];
  for (const file of possiblePlans((await folder.list("")) ?? [])) {
    try {
      if (looksLikePlan(decodeText(await folder.read(file), file))) plans.push(file);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return plans;
}

export const FOLDER_ROUTES = {
  "GET folder": route(
    v.object({}),
    async (_, { folder, shipped, requested }): Promise<FolderListing> => ({
      folder: folder.name,
      plans: await plansIn(folder),
      examples: await listExamples(shipped),
      requested,
    }),
  ),

  "GET licences": route(v.object({}), async (_, { shipped, offer }) =>
    offer({ name: "equiplan 许可证.txt", content: blobOf(await shipped.read("assets/page/LICENCES.txt")) }),
  ),
};
