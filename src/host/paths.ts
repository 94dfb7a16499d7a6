// Either slash parts a path, because a plan written on Windows must open anywhere.

const ABSOLUTE = /^(?:[A-Za-z]:)?[\\/]/;

export function baseName(path: string): string {
  return path.replace(/^.*[\\/]/s, "");
}

/** In lower case and without the dot. Empty where there is none. */
export function extensionOf(path: string): string {
  return /.\.([^.]+)$/s.exec(baseName(path))?.[1]?.toLowerCase() ?? "";
}

export function withoutExtension(path: string): string {
  const extension = extensionOf(path);
  return extension ? path.slice(0, -extension.length - 1) : path;
}

/** The path of `name` as seen from `folder`, in the folder's own kind of slash. */
export function pathIn(folder: string, name: string): string {
  if (ABSOLUTE.test(name)) return name.replaceAll("\\", "/");
  const root = /^(?:[A-Za-z]:)?[\\/]*/.exec(folder)?.[0] ?? "";
  const steps: string[] = [];
  for (const step of `${folder.slice(root.length)}/${name}`.split(/[\\/]/)) {
    if (step === ".." && steps.length > 0 && steps.at(-1) !== "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return root + steps.join(folder.includes("\\") ? "\\" : "/");
}

/** The path of a file that another file names. */
export function siblingPath(file: string, name: string): string {
  return pathIn(file.slice(0, file.length - baseName(file).length), name);
}

/** Parts `名单.xlsx#首次授予` into a workbook and one of its sheets. */
export function splitSheet(name: string): { file: string; sheet?: string } {
  const [, file = name, sheet] = /^(.+\.(?:xlsx|xlsm|xls))#(.+)$/i.exec(name) ?? [];
  return { file, sheet };
}
