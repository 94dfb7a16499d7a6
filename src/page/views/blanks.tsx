import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { fieldOf } from "../../editor/fields.ts";
import type { Blank } from "../../editor/steps/blanks.ts";
import type { Path } from "../../messages/problem.ts";
import { Fields } from "../form/fields.tsx";
import { isInline } from "../form/shapes.ts";
import { Panel } from "../parts/layout.tsx";
import { goToField } from "../state/navigation.ts";
import { isUnder, keyOf } from "../state/paths.ts";
import { planForm } from "../state/plan-form.ts";

/** A whole table of terms is too much for a side panel, so it is a link. */
function fitsHere(path: Path): boolean {
  return (
    planForm.declarationOf(path) !== undefined &&
    (["records", "boardMeeting", "meeting", "dates"].includes(String(path[0])) || isInline(planForm.shapeOf(path)))
  );
}

/** Says whose a field is, unless it is of the record that `day` names, which is `approval` for the draft. */
function ownerOf(path: Path = [], day?: string): string {
  if (path.length <= 2 || path[1] === day) return "";
  if (path[0] === "records") return planForm.titleOf(path.slice(0, 2));
  return path[0] === "events" && path.length === 3
    ? (planForm.shapeOf(path.slice(0, 2)).title ?? "")
    : planForm.fullTitleOf(path.slice(0, -1));
}

/** A field that has been filled stays, so that it can be corrected. */
export function Blanks({ blanks, day }: { blanks: readonly Blank[]; day?: string }): VNode | null {
  const seen = useRef(new Map<string, Path>()).current;
  const others = blanks.filter(({ path }) => !path || !fitsHere(path));
  for (const { path } of blanks)
    if (
      path &&
      fitsHere(path) &&
      ![...seen.values()].some((earlier) => isUnder(path, earlier) || isUnder(earlier, path))
    )
      seen.set(keyOf(path), path);
  if (seen.size + blanks.length === 0) return null;
  return (
    <Panel
      title="留空待补"
      help={blanks.length > 0 ? `还有 ${blanks.length} 项，填写后文件随即更新` : "已全部补齐"}
      class="blank-fields"
    >
      {[...seen].map(([key, path], index, all) => (
        <div key={key}>
          {ownerOf(path, day) !== ownerOf(all[index - 1]?.[1], day) && <p class="whose">{ownerOf(path, day)}</p>}
          <Fields paths={[path]} />
        </div>
      ))}
      {others.map(({ label, path }) => (
        <p key={label + path}>
          {path ? (
            <button type="button" class="link" onClick={() => goToField(fieldOf(planForm.data, path))}>
              {label}
            </button>
          ) : (
            <>
              {label} <span class="help">请下载后在 Word 中补写</span>
            </>
          )}
        </p>
      ))}
    </Panel>
  );
}
