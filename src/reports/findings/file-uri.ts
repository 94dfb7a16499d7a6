/** The ways in which an absolute path starts, each with the start of its URI. `\\?\` is Windows' mark for a long path. */
const ROOTS: readonly [RegExp, string][] = [
  [/^(?:\/\/[?.]\/)?([a-z]:)\//i, "file:///$1/"],
  [/^\/\/(?:\?\/UNC\/)?([^/]+)\//i, "file://$1/"],
  [/^\//, "file:///"],
];

/** A `file:` URI for an absolute path of any system, and a relative reference for any other. */
export function fileUri(file: string): string {
  const path = file.replaceAll("\\", "/");
  const [root = /^/, start = ""] = ROOTS.find(([pattern]) => pattern.test(path)) ?? [];
  const prefix = root.exec(path)?.[0] ?? "";
  const steps: string[] = [];
  for (const step of path.slice(prefix.length).split("/")) {
    if (step === ".." && start) steps.pop();
    else if (step !== "" && step !== ".") steps.push(encodeURIComponent(step));
  }
  return encodeURI(prefix.replace(root, start)) + steps.join("/") || ".";
}
