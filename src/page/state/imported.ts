import { signal } from "@preact/signals";
import type { Imported } from "../../editor/views/imported.ts";

/** How the open plan was read from a draft. Once it is closed, the passages remain only as comments in its file. */
export const imported = signal<(Imported & { draftName: string }) | undefined>(undefined);
