import type { VNode } from "preact";
import { textOf } from "../../editor/edits.ts";
import { Answered, useAnswer } from "../parts/answer.tsx";
import { GridTable } from "../parts/grid.tsx";
import { returns } from "../state/checking.ts";
import { workingCopy } from "../state/plan.ts";
import { useForm } from "../state/plan-form.ts";
import { request } from "../state/request.ts";
import type { At } from "./shapes.ts";

export function Roster({ path }: At): VNode {
  const form = useForm();
  const name = textOf(form.typedAt(path));
  return (
    <div class="roster">
      {name ? (
        <Reading name={name} />
      ) : (
        <p class="help">表头须有“工号”“姓名”“获授数量”，还可以有“职务”“身份”“类别”等。</p>
      )}
    </div>
  );
}

function Reading({ name }: { name: string }): VNode {
  const answer = useAnswer(() => request("GET roster", { plan: workingCopy().file, name }), [name, returns.value]);
  return (
    <Answered answer={answer}>
      {({ summary, remarks, grids }) => (
        <>
          <p role="status">
            <strong>{summary}</strong> {remarks.join(" ")}
          </p>
          {grids.map((grid) => (
            <GridTable key={grid.name} grid={grid} />
          ))}
        </>
      )}
    </Answered>
  );
}
