import type { FolderListing } from "../../editor/protocol.ts";
import { type Answer, useAnswer } from "../parts/answer.tsx";
import type { Choice } from "../parts/choices.tsx";
import { returns } from "./checking.ts";
import { chosenFolder } from "./chosen-folder.ts";
import { request } from "./request.ts";

export function useListing(): Answer<FolderListing> {
  return useAnswer(() => request("GET folder", {}), [returns.value, chosenFolder.value]);
}

export function usePlanChoices(): Choice[] {
  const listing = useListing();
  return (listing && "plans" in listing ? listing.plans : []).map((file) => ({ value: file, label: file }));
}
