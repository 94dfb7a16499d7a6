import { type FileSource, type Host, readNamed } from "../host/host.ts";
import { importDraft } from "../review/import.ts";

/** A plan file read from a draft, and a list of what the draft did not give. */
export async function importPlan(host: Host, source: FileSource): ReturnType<typeof importDraft> {
  return importDraft({ ...(await readNamed(host.folder, source)), shipped: host.shipped });
}
