import { effect, signal } from "@preact/signals";
import type { HouseStyle, Note } from "../../editor/protocol.ts";
import { chosenFolder } from "./chosen-folder.ts";
import { request } from "./request.ts";

/** The templates and the font that every document is made with. Both are paths in the working folder. */
export const houseStyle = signal<HouseStyle>({});

/** A download that stopped at a character which no font has. */
export const stoppedForFont = signal<{ notes: Note[]; retry(): Promise<void> } | undefined>(undefined);

export function chooseHouseStyle(chosen: HouseStyle): void {
  houseStyle.value = { ...houseStyle.value, ...chosen };
}

export async function addFont(file: File): Promise<void> {
  chooseHouseStyle({ fallbackFont: (await request("POST font", { file })).path });
}

effect(() => {
  void chosenFolder.value;
  houseStyle.value = {};
});
