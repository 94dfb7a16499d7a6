import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { equiplan } from "../support/command.ts";
import { examplePath, scratchFolder } from "../support/plans.ts";

test.each([
  ["yueyang-restricted", "岳阳兴长石化股份有限公司", "5,022.50"],
  ["star-type-two", "示例微电子股份有限公司", "作废失效"],
  ["combined", "示例医疗器械股份有限公司", "25.13"],
  ["zhongman-esop", "中曼石油天然气集团股份有限公司", "4,326.30"],
])("LibreOffice opens the filing set of %s and converts it", async (name, company, inDraft) => {
  const [out, converted, profile] = [scratchFolder(), scratchFolder(), scratchFolder()];
  const only =
    "plan,summary,appraisal-rules,esop-rules,grantee-list,board-resolution,reviewer-opinion,compliance-report";
  await equiplan("build", examplePath(name), "--out", out, "--format", "docx", "--only", only);
  const files = readdirSync(out).filter((file) => file.endsWith(".docx"));
  execFileSync(
    "soffice",
    [
      `-env:UserInstallation=${pathToFileURL(profile)}`,
      "--headless",
      "--convert-to",
      "pdf",
      "--outdir",
      converted,
      ...files.map((file) => join(out, file)),
    ],
    { stdio: "ignore" },
  );

  const textOf = (file) =>
    execFileSync("pdftotext", ["-raw", join(converted, file.replace(/docx$/, "pdf")), "-"], {
      encoding: "utf8",
    }).replace(/\s/g, "");
  expect(files.length).toBeGreaterThanOrEqual(6);
  expect(files.filter((file) => !textOf(file).includes(company))).toEqual([]);
  expect(textOf(files.find((file) => file.endsWith("（草案）.docx")))).toContain(inDraft);
});
