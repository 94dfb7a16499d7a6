import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { fieldsOf, itemsOf, textOf } from "../../../editor/edits.ts";
import { withPercentSign } from "../../../editor/percent.ts";
import type { Benchmark, Candidate, StepChoices } from "../../../editor/steps/choices.ts";
import type { Path } from "../../../messages/problem.ts";
import { Input } from "../../form/input.tsx";
import { FLAGS } from "../../form/known-names.ts";
import type { At } from "../../form/shapes.ts";
import { PercentBox, TextBox } from "../../parts/boxes.tsx";
import { Select, Suggestions } from "../../parts/choices.tsx";
import { FileButton, TABLE_TYPES } from "../../parts/file-button.tsx";
import { workingCopy } from "../../state/plan.ts";
import { useForm } from "../../state/plan-form.ts";
import { request } from "../../state/request.ts";
import { PeopleList } from "./people-list.tsx";

export function AssessmentFields({ at, years, people }: StepChoices & { at: Path }): VNode {
  const form = useForm();
  const typed = textOf(form.typedAt([...at, "year"]));
  const asked = years.find(({ year }) => String(year) === typed);
  const rated = useMemo(() => {
    const ids = new Set(asked?.rated);
    return people.filter(({ id }) => ids.has(id));
  }, [asked]);
  if (years.length === 0) return <p>没有待考核的年度：尚未授予，或各年度均已考核。</p>;
  return (
    <>
      <div class="field">
        <label class="required" for={form.idOf([...at, "year"])}>
          考核年度
        </label>
        <Input
          path={[...at, "year"]}
          choices={years.map(({ year }) => ({ value: String(year), label: String(year) }))}
        />
      </div>
      {asked?.results.map(({ metric, year, label, unit, isFlag }) => {
        const path = ["performance", "results", metric, String(year)];
        return (
          <div key={label} class="field">
            <label class="required" for={form.idOf(path)}>
              {label}
            </label>
            <Input path={path} choices={isFlag ? FLAGS : undefined} />
            {unit && unit !== "%" && !isFlag && <p class="about help">单位为{unit}。</p>}
          </div>
        );
      })}
      {asked?.benchmarks.map((each) => (
        <BenchmarkField key={each.label} path={[...at, "benchmarks", each.metric, each.field]} {...each} />
      ))}
      {asked && rated.length > 0 && <Ratings path={[...at, "ratings"]} people={rated} grades={asked.grades} />}
    </>
  );
}

/** Other companies' figures are pasted from a spreadsheet, all at once. */
function BenchmarkField({ path, field, label, isPercent }: At & Benchmark): VNode {
  const form = useForm();
  const [pasted, setPasted] = useState("");
  const box = { id: `benchmark-${label}`, "aria-label": label };
  const takeList = (typed: string): void => {
    const figures = typed.split(/[\s、；;]+/).filter(Boolean);
    setPasted(typed);
    if (figures.length > 0) form.set(path, isPercent ? figures.map(withPercentSign) : figures);
    else form.remove(path);
  };
  const Box = isPercent ? PercentBox : TextBox;
  return (
    <div class="field">
      <label class="required" for={box.id}>
        {label}
      </label>
      {field === "industryMean" ? (
        <Box {...box} value={textOf(form.typedAt(path))} onType={(typed) => form.set(path, typed)} />
      ) : (
        <>
          <textarea {...box} value={pasted} onInput={(event) => takeList(event.currentTarget.value)} />
          <p class="about help">
            已填 {itemsOf(form.typedAt(path)).length} 家。每行一个数{isPercent && "，按百分数计"}，可以从 Excel 粘贴。
          </p>
        </>
      )}
    </div>
  );
}

/** A file, or a table. The table is always set whole, so that thousands of grades are one edit. */
function Ratings({ path, people, grades }: At & { people: readonly Candidate[]; grades: string[] }): VNode {
  const form = useForm();
  const [file, given] = [textOf(form.typedAt(path)), fieldsOf(form.typedAt(path))];
  const lacking = people.filter(({ id }) => !Object.hasOwn(given, id));
  const rate = (whom: readonly Candidate[], grade: string): void => {
    const all = [...Object.entries(given), ...whom.map(({ id }) => [id, grade] as const)];
    form.set(path, Object.fromEntries([...new Map(all)].filter(([, each]) => each !== "")));
  };
  const upload = async (chosen: File): Promise<void> =>
    form.set(path, (await request("POST attachment", { plan: workingCopy().file, file: chosen })).name);
  const choices = grades.map((grade) => ({ value: grade, label: grade }));
  const forRest = lacking.length > 0 && grades.length > 0 && (
    <Select
      aria-label="未填的都设为"
      placeholder="未填的都设为…"
      choices={choices}
      value=""
      onChoose={(grade) => rate(lacking, grade)}
    />
  );
  return (
    <section class="by-person" aria-label="个人考核结果">
      <header class="heading">
        <h4>个人考核结果</h4>
        <p class="help">
          {file
            ? `取自 ${file}`
            : `${people.length} 人，${lacking.length > 0 ? `尚缺 ${lacking.length} 人` : "已填齐"}`}
        </p>
        {file && (
          <button type="button" class="link" onClick={() => form.remove(path)}>
            改为逐人填写
          </button>
        )}
        <FileButton label="上传考核表" accept={TABLE_TYPES} onFile={upload} />
      </header>
      {!file && (
        <>
          <PeopleList people={people} forRest={forRest}>
            {(person) => (
              <input
                aria-label={`${person.name}（${person.id}）的考核结果`}
                list="step-grades"
                autocomplete="off"
                placeholder={grades.length > 0 ? "等级" : "分数"}
                value={textOf(given[person.id])}
                onInput={(event) => rate([person], event.currentTarget.value)}
              />
            )}
          </PeopleList>
          <Suggestions id="step-grades" choices={choices} />
        </>
      )}
    </section>
  );
}
