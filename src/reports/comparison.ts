import { formatPath } from "../messages/problem.ts";
import type { Lang } from "../messages/text.ts";
import type { Approver, Comparison } from "../rules/amendment/diff.ts";

export interface ComparisonData {
  changes: { path: string; before: string | null; after: string | null; amends: boolean; message: string }[];
  approver: Approver;
}

export function comparisonData({ changes, approver }: Comparison, lang: Lang): ComparisonData {
  return {
    changes: changes.map(({ path, before = null, after = null, amends, message }) => ({
      path: formatPath(path),
      before,
      after,
      amends,
      message: message[lang],
    })),
    approver,
  };
}
