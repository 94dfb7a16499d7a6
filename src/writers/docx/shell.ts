import { memoised } from "../../values/memoised.ts";
import packed from "./generated/shells.json" with { type: "json" };
import { packShell, type Shell, type ShellForm } from "./pack-shell.ts";

const shells = memoised(async (form: string) => (packed as Record<string, Shell>)[form] ?? packShell(JSON.parse(form)));

/** Packing takes longer than writing twenty agreements, so the usual forms come packed, and any other is packed once. */
export function shellOf(form: ShellForm): Promise<Shell> {
  return shells(JSON.stringify(form));
}

export function fillGaps(xml: string, fillings: Readonly<Record<string, string>>): string {
  return xml.replace(/<gap name="(\w+)"\/>/g, (_, name: string) => fillings[name] ?? "");
}
