import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { fieldsOf } from "../../editor/edits.ts";
import type { Note } from "../../editor/protocol.ts";
import { samplePayout } from "../../editor/views/sample-payout.ts";
import { groupBy } from "../../values/group.ts";
import { PercentBox, TextBox } from "../parts/boxes.tsx";
import { Select } from "../parts/choices.tsx";
import { Notes } from "../parts/notes.tsx";
import { isUnder, keyOf } from "../state/paths.ts";
import { useForm } from "../state/plan-form.ts";
import { COMBINATIONS, formOf, titleOf } from "./condition-forms.ts";
import { RemoveButton } from "./entry-buttons.tsx";
import { Input } from "./input.tsx";
import { AddKey, KeyInput } from "./keys.tsx";
import { FLAGS } from "./known-names.ts";
import { Nested } from "./nested.tsx";
import type { At } from "./shapes.ts";
import { firstSample, type TestAt, testsAt, withoutThresholds } from "./target-columns.ts";

interface Columns extends Pick<TestAt, "key" | "title"> {
  thresholds: string[];
}

const widthOf = ({ thresholds }: Columns): number => Math.max(thresholds.length, 1);

/** Years down and thresholds across. Under each year, a sample result and what the ledger would pay for it. */
export function Targets({ path }: At): VNode {
  const form = useForm();
  const targets = fieldsOf(form.typedAt(path));
  const years = Object.keys(targets);
  const tests = years.flatMap((year) => testsAt(form.data, [...path, year]));
  const columns = groupBy(tests, ({ key }) => key).map((alike) => ({
    ...alike[0],
    thresholds: [...new Set(alike.flatMap(({ thresholds }) => thresholds.map(({ title }) => title)))],
  }));
  const last = Object.values(targets).at(-1);
  return (
    <>
      {years.length > 0 && (
        <div class="targets">
          <table aria-label={form.fullTitleOf(path)}>
            <thead>
              <tr>
                <th rowSpan={2}>年度</th>
                {columns.map((each) => (
                  <th key={each.key} colSpan={widthOf(each)}>
                    {each.title}
                  </th>
                ))}
                <td rowSpan={2} />
              </tr>
              <tr>
                {columns.flatMap(({ key, thresholds }) =>
                  thresholds.length > 0 ? (
                    thresholds.map((title) => <th key={key + title}>{title}</th>)
                  ) : (
                    <td key={key} />
                  ),
                )}
              </tr>
            </thead>
            {years.map((year) => (
              <Year key={year} path={[...path, year]} columns={columns} />
            ))}
          </table>
        </div>
      )}
      <p class="adders">
        <AddKey path={path} blank={last && withoutThresholds(last)} />
        {last && <span class="help">新的年度沿用上一年的考核方式。虚线框用于试算，不会写入计划。</span>}
      </p>
    </>
  );
}

function Year({ path, columns }: At & { columns: readonly Columns[] }): VNode {
  const form = useForm();
  const tests = testsAt(form.data, path);
  const [isOpen, setOpen] = useState(false);
  const [tried, setTried] = useState<Record<string, string>>({});
  const cells = tests.flatMap(({ thresholds }) => thresholds.map((threshold) => keyOf(threshold.path)));
  const revealed = form.revealed.value;
  const kind = formOf(fieldsOf(form.typedAt(path)));
  const isInside =
    revealed && revealed.length > path.length && isUnder(revealed, path) && !cells.includes(keyOf(revealed));
  const mustOpen = !kind || isInside;
  useLayoutEffect(() => {
    if (mustOpen) setOpen(true);
  }, [mustOpen, revealed]);

  const sampleOf = (test: TestAt): string => tried[test.key] ?? firstSample(form.data, test);
  const payout = samplePayout(form.data, String(path.at(-1)), tests.map(sampleOf));
  const isEmptyCell = ({ status, path: at = [] }: Note): boolean => status === "blank" && cells.includes(keyOf(at));
  const notes = isOpen ? form.notesAt(path) : form.notesUnder(path).filter((note) => !isEmptyCell(note));
  const width = columns.reduce((sum, each) => sum + widthOf(each), 2);
  const placed = columns.map((each) => ({ each, test: tests.find(({ key }) => key === each.key) }));
  return (
    <tbody id={form.idOf(path)}>
      <tr>
        <th scope="row">
          <KeyInput path={path} />
        </th>
        {placed.flatMap(({ each, test }) =>
          Array.from({ length: widthOf(each) }, (_, index) => {
            const cell = test?.thresholds.find(({ title }) => title === each.thresholds[index]);
            return (
              <td key={each.key + index}>
                {cell ? <Input path={cell.path} staysEmpty isSecond={isOpen} /> : test?.isFlag ? "须满足" : "—"}
              </td>
            );
          }),
        )}
        <td class="actions">
          {kind && COMBINATIONS.includes(kind) && <span class="badge is-pending">{titleOf(kind)}</span>}
          <button
            type="button"
            class="link"
            aria-expanded={isOpen}
            aria-label={`设置：${form.fullTitleOf(path)}`}
            onClick={() => setOpen(!isOpen)}
          >
            {isOpen ? "收起" : "设置"}
          </button>
          <RemoveButton path={path} />
        </td>
      </tr>
      <tr class="sample">
        <th scope="row">若实际为</th>
        {placed.map(({ each, test }) => (
          <td key={each.key} colSpan={widthOf(each)}>
            {test && (
              <Sample
                test={test}
                label={`试算：${path.at(-1)} 年${test.title}`}
                value={sampleOf(test)}
                onType={(typed) => setTried({ ...tried, [test.key]: typed })}
              />
            )}
          </td>
        ))}
        <td class="actions">
          公司层面比例 <output aria-label={`试算：${path.at(-1)} 年的比例`}>{payout ?? "—"}</output>
        </td>
      </tr>
      {(isOpen || notes.length > 0) && (
        <tr>
          <td colSpan={width} class="further">
            {isOpen && <Nested path={path} />}
            <Notes notes={notes} />
          </td>
        </tr>
      )}
    </tbody>
  );
}

interface SampleProps {
  test: TestAt;
  label: string;
  value: string;
  onType(value: string): void;
}

function Sample({ test, label, value, onType }: SampleProps): VNode {
  if (test.isFlag) return <Select aria-label={label} choices={FLAGS} value={value} onChoose={onType} />;
  const Box = test.isPercent ? PercentBox : TextBox;
  return <Box aria-label={label} value={value} onType={onType} />;
}
