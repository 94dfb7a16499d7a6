import type { Folder, NamedBytes } from "../../host/host.ts";

export interface DraftInput extends NamedBytes {
  /** Has the character maps, without which a PDF that does not embed its Chinese font reads as empty. */
  shipped?: Folder;
}
