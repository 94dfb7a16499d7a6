import type {
  BuildEvent,
  BuildProgress,
  BuildRequest,
  BuildResult,
  Checked,
  DocumentListing,
  Figures,
  FolderListing,
  NewPlan,
  Note,
  OpenedPlan,
  Refusal,
  ReviewedDraft,
  RosterReading,
  SavedPlan,
  SaveRequest,
  WorkingCopy,
} from "../../editor/protocol.ts";

const SECRET = "equiplan.secret";
const UNREACHABLE = `连接不上 equiplan。未保存的内容仍在本页：请运行 equiplan serve --port ${location.port}，再把它显示的地址粘贴到本标签页。`;

export class Refused extends Error {
  readonly problems: Note[];
  readonly status: number | undefined;

  constructor({ problems }: Refusal, status?: number) {
    super(problems[0]?.message);
    this.problems = problems;
    this.status = status;
  }
}

export function problemsOf(error: unknown): Note[] {
  return error instanceof Refused ? error.problems : [{ status: "error", message: String(error) }];
}

/** Session storage belongs to this tab and this port, and survives a reload. */
export function takeSecretFromAddress(): boolean {
  if (!location.hash) return false;
  sessionStorage.setItem(SECRET, location.hash.slice(1));
  history.replaceState(null, "", "/");
  return true;
}

async function send(method: string, route: string, body?: object, signal?: AbortSignal): Promise<Response> {
  const response = await fetch(`/api/${route}`, {
    method,
    signal,
    headers: { Authorization: `Bearer ${sessionStorage.getItem(SECRET)}` },
    body: body instanceof FormData ? body : JSON.stringify(body),
  }).catch(() => {
    throw new Refused({ problems: [{ status: "error", message: UNREACHABLE }] });
  });
  if (!response.ok) throw new Refused(await response.json(), response.status);
  return response;
}

async function ask<T>(method: string, route: string, body?: object): Promise<T> {
  return (await send(method, route, body)).json();
}

function upload(file: File, plan?: WorkingCopy): FormData {
  const form = new FormData();
  form.set("file", file);
  if (plan) form.set("plan", JSON.stringify(plan));
  return form;
}

export const api = {
  folder: (): Promise<FolderListing> => ask("GET", "folder"),
  create: (plan: NewPlan): Promise<OpenedPlan> => ask("POST", "plan", plan),
  open: (file: string): Promise<OpenedPlan> => ask("GET", `plan?${new URLSearchParams({ file })}`),
  save: (request: SaveRequest): Promise<SavedPlan> => ask("PUT", "plan", request),
  attach: (plan: string, file: File): Promise<{ name: string }> =>
    ask("POST", `attachment?${new URLSearchParams({ plan })}`, upload(file)),
  roster: (plan: string, name: string): Promise<RosterReading> =>
    ask("GET", `roster?${new URLSearchParams({ plan, name })}`),
  check: (copy: WorkingCopy): Promise<Checked> => ask("POST", "check", copy),
  figures: (copy: WorkingCopy): Promise<Figures> => ask("POST", "figures", copy),
  documents: (copy: WorkingCopy): Promise<DocumentListing> => ask("POST", "documents", copy),
  review: (draft: File, plan?: WorkingCopy): Promise<ReviewedDraft> => ask("POST", "review", upload(draft, plan)),
  annotate: (draft: File, plan?: WorkingCopy): Promise<{ url: string }> =>
    ask("POST", "review?annotate", upload(draft, plan)),
  import: (draft: File): Promise<{ text: string }> => ask("POST", "import", upload(draft)),
};

export async function build(
  request: BuildRequest,
  { signal, onProgress }: { signal?: AbortSignal; onProgress?(progress: BuildProgress): void } = {},
): Promise<BuildResult> {
  const { body } = await send("POST", "build", request, signal);
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    const lines = (unfinished + chunk.value).split("\n");
    unfinished = lines.pop() ?? "";
    for (const event of lines.map((line): BuildEvent => JSON.parse(line))) {
      if ("problems" in event) throw new Refused(event);
      if ("url" in event) return event;
      onProgress?.(event);
    }
  }
  throw new Refused({ problems: [{ status: "error", message: UNREACHABLE }] });
}

export function download(url: string): void {
  Object.assign(document.createElement("a"), { href: url, download: "" }).click();
}
