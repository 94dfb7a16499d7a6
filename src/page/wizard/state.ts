import { effect, signal } from "@preact/signals";
import { type Edit, isSame } from "../../editor/edits.ts";
import type { Note } from "../../editor/protocol.ts";
import { NO_ANSWERS, UNNAMED_PLAN } from "../../editor/wizard/paths.ts";
import type { Proposal } from "../../editor/wizard/proposal.ts";
import { chosenFolder } from "../state/chosen-folder.ts";
import { createPlan } from "../state/opening.ts";
import { keyOf } from "../state/paths.ts";
import { problemsOf, request } from "../state/request.ts";
import { ScratchForm } from "../state/scratch-form.ts";

/** A plan in the making. It outlives the screen, so that the user may look at something else meanwhile. */
export class NewPlan {
  readonly form = new ScratchForm(NO_ANSWERS);
  readonly step = signal(0);
  readonly reserveShare = signal("");
  readonly proposal = signal<Proposal | undefined>(undefined);

  check(): Promise<Note[]> {
    const copy = { file: UNNAMED_PLAN, text: JSON.stringify(this.form.data), edits: [] };
    return request("POST check", copy).then(({ notes }) => notes, problemsOf);
  }

  /** A term that is proposed as it was last time stays as the user has left it. */
  async propose(): Promise<void> {
    const proposal = await request("POST proposal", { data: this.form.data, reserveShare: this.reserveShare.value });
    const earlier = new Map(this.proposal.value?.terms.map(({ path, value }) => [keyOf(path), value]));
    const changed = proposal.terms.filter(({ path, value }) => !isSame(value, earlier.get(keyOf(path))));
    this.form.edit(
      ...changed.map(
        ({ path, value }): Edit => (value === undefined ? { op: "remove", path } : { op: "set", path, value }),
      ),
    );
    this.proposal.value = proposal;
  }

  async create(): Promise<void> {
    if (await createPlan(await request("POST plan-text", { data: this.form.data }))) newPlan.value = new NewPlan();
  }
}

export const newPlan = signal(new NewPlan());

// The roster and the prices stay behind in the old folder.
effect(() => {
  void chosenFolder.value;
  newPlan.value = new NewPlan();
});

addEventListener("beforeunload", (event) => {
  if (newPlan.value.form.edits.value.length > 0) event.preventDefault();
});
