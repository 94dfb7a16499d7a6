import { join } from "node:path";
import { foldName, MANIFEST } from "../../host/file-names.ts";
import { type Problem, refuseAny, startOf } from "../../messages/problem.ts";
import { listOf, type Text, text } from "../../messages/text.ts";
import { type ManifestEntry, readManifest } from "./manifest.ts";
import { Survey } from "./survey.ts";

/** What a commit does to the folder, in this order. */
export interface Changes {
  removals: string[];
  newFolders: string[];
  writes: Pick<ManifestEntry, "path" | "sha256">[];
}

export interface Update {
  files: readonly ManifestEntry[];
  replaces(old: ManifestEntry): boolean;
  overwrite: boolean;
}

const OBSTACLES = {
  edited: (files: Text) =>
    text(
      `以下文件在上次生成后被修改过：${files.zh}。请先另存，或加 --overwrite 覆盖。`,
      `These files have been edited since the last build: ${files.en}. Move them, or add --overwrite to replace them.`,
    ),
  foreign: (files: Text) =>
    text(
      `以下文件不是 equiplan 生成的：${files.zh}。请换一个文件夹，或加 --overwrite 覆盖。`,
      `equiplan did not write these files: ${files.en}. Use another folder, or add --overwrite to replace them.`,
    ),
  open: (files: Text) =>
    text(
      `以下文件正在 Word、WPS 等程序中打开：${files.zh}。请关闭后重试；如已关闭，请删除旁边以 ~$ 或 .~lock 开头的隐藏文件。`,
      `These files are open in a program such as Word: ${files.en}. Close them and try again. If they are closed, delete the hidden ~$ or .~lock file beside them.`,
    ),
  blocked: (files: Text) =>
    text(
      `无法写入以下文件，因为其路径被同名的文件、文件夹或链接占用：${files.zh}。请移走后重试。`,
      `A file, folder or link is in the way of these files: ${files.en}. Move it and try again.`,
    ),
};

type Obstacles = Record<keyof typeof OBSTACLES, string[]>;

function problemsOf(obstacles: Obstacles, dir: string): Problem[] {
  return (Object.keys(OBSTACLES) as (keyof Obstacles)[]).flatMap((kind) => {
    const [first] = obstacles[kind];
    return first ? { message: OBSTACLES[kind](listOf(obstacles[kind], 20)), location: startOf(join(dir, first)) } : [];
  });
}

/** Works out what must change and what the manifest will list, or refuses. Changes nothing. */
export function planChanges(dir: string, update: Update): { changes: Changes; entries: ManifestEntry[] } {
  const { files, replaces, overwrite } = update;
  const obstacles: Obstacles = { edited: [], foreign: [], open: [], blocked: [] };
  const survey = new Survey(dir);
  const old = readManifest(dir);
  if (survey.find(MANIFEST) === "blocked") obstacles.blocked.push(MANIFEST);
  else if (!old && !overwrite) obstacles.foreign.push(MANIFEST);

  const found = files.map(({ path }) => survey.find(path));
  const newFolders = survey.missingFolders();
  const paths = new Set(files.map(({ path }) => path));
  const others = (old ?? []).filter(({ path }) => !paths.has(path));
  const kept = others.filter((entry) => !replaces(entry) && survey.find(entry.path) === "file");
  const stale = others.filter((entry) => replaces(entry) && survey.hashOf(entry.path) === entry.sha256);
  obstacles.open = stale.map(({ path }) => path).filter((path) => survey.isOpen(path));

  const written = new Map(old?.map(({ path, sha256 }) => [path, sha256]));
  // Where the file system ignores case, a file that is renamed from A to a is found under its new name too.
  const leaving = new Map(stale.map(({ path, sha256 }) => [foldName(path), sha256]));
  const writes = files.filter(({ path, sha256 }, index) => {
    if (found[index] === "blocked") obstacles.blocked.push(path);
    if (found[index] === "blocked" || found[index] === "nothing") return true;
    const present = survey.hashOf(path);
    if (present && present === leaving.get(foldName(path))) return true;
    if (present === sha256) return false;
    if (survey.isOpen(path)) obstacles.open.push(path);
    const isOurs = present !== undefined && present === written.get(path);
    if (!isOurs && !overwrite) obstacles[written.has(path) ? "edited" : "foreign"].push(path);
    return true;
  });

  refuseAny(problemsOf(obstacles, dir));
  return {
    changes: {
      removals: stale.map(({ path }) => path),
      newFolders,
      writes: writes.map(({ path, sha256 }) => ({ path, sha256 })),
    },
    entries: [...kept, ...files],
  };
}
