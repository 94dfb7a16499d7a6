import * as v from "valibot";
import { report } from "../../actions/report.ts";
import { timeline } from "../../actions/timeline.ts";
import { blobOf, utf8 } from "../../formats/bytes.ts";
import { decodeText } from "../../formats/decode.ts";
import type { Host } from "../../host/host.ts";
import { baseName, withoutExtension } from "../../host/paths.ts";
import { timelineIcs } from "../../reports/ics.ts";
import { periodicReportWorkbook } from "../../reports/periodic-report.ts";
import { type PeriodicReport, reportTables } from "../../reports/tables/periodic-report.ts";
import { requireDay } from "../../values/parse.ts";
import { Refused } from "../refused.ts";
import { shown } from "../views/figures.ts";
import { versionOf } from "../working-folder.ts";
import { WORKING_COPY } from "./inputs.ts";
import { planName } from "./plans.ts";
import { route } from "./route.ts";
import { withPlan } from "./working-copy.ts";

/** Without a `plan`, the report covers all the folder's plans. Either way it reads them as saved. */
const PERIOD = v.object({ plan: v.optional(v.string()), from: v.string(), to: v.string() });

function reportOn(host: Host, { plan, from, to }: v.InferOutput<typeof PERIOD>): Promise<PeriodicReport> {
  return report(host, plan ? planName(plan) : "", { from: requireDay(from), to: requireDay(to) });
}

export const EXPORT_ROUTES = {
  "POST report": route(PERIOD, async (period, host) => {
    const result = await reportOn(host, period);
    return { ...shown(reportTables(result, "zh")), leftOut: result.leftOut.map(({ file }) => file) };
  }),

  "POST report-workbook": route(PERIOD, async (period, workspace) => {
    const result = await reportOn(workspace, period);
    const { writeWorkbook } = await import("../../writers/xlsx.ts");
    const content = blobOf(await writeWorkbook(periodicReportWorkbook(result, "zh")));
    return workspace.offer({ name: `定期报告_${result.from}至${result.to}.xlsx`, content });
  }),

  /** The file is kept beside the plan, because the next one must say which of its events have moved or gone. */
  "POST calendar": route(v.object(WORKING_COPY), (copy, workspace) =>
    withPlan(workspace, copy, async ({ planFile }) => {
      const { folder } = workspace;
      const path = `${withoutExtension(planName(copy.file))}.ics`;
      const previous = (await folder.has(path)) ? await folder.read(path) : undefined;
      const { result } = await timeline(workspace, planFile, {});
      const bytes = utf8(timelineIcs(planFile.plan, result, "zh", previous && decodeText(previous, path)));
      if (!(await folder.write(path, bytes, previous ? await versionOf(previous) : null)))
        throw new Refused("日历文件刚被其他程序改动，未予覆盖。请重试。", 409);
      return { ...(await workspace.offer({ name: baseName(path), content: blobOf(bytes) })), isUpdate: !!previous };
    }),
  ),
};
