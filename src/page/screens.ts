import type { ComponentType } from "preact";
import { FORM_TABS } from "./form/layout.ts";
import type { IconName } from "./parts/icons.tsx";
import { HomeView } from "./views/company/home.tsx";
import { PeopleView } from "./views/company/people.tsx";
import { PersonPage } from "./views/company/person.tsx";
import { DocumentsView } from "./views/documents.tsx";
import { CostView, LedgerView, TimetableView } from "./views/figures.tsx";
import { FormTabView } from "./views/form-tab.tsx";
import { OverviewView } from "./views/overview.tsx";
import { StepPapersView } from "./views/record/papers.tsx";
import { RecordView } from "./views/record/record.tsx";
import { StartView } from "./views/start.tsx";
import { CalendarView } from "./views/tools/calendar.tsx";
import { ComparisonView } from "./views/tools/comparison.tsx";
import { HouseStyleView } from "./views/tools/house-style.tsx";
import { ReportView } from "./views/tools/report.tsx";
import { ReviewView } from "./views/tools/review.tsx";
import { WizardView } from "./wizard/wizard.tsx";

/** The menu, by task. An entry is shown once it has a screen, and its screens are tabs once it has several. */
export const SECTIONS = {
  home: { title: "首页", icon: "home", isOfPlan: false },
  people: { title: "人员", icon: "people", isOfPlan: false },
  tools: { title: "审阅与工具", icon: "search", isOfPlan: false },
  overview: { title: "概览", icon: "check", isOfPlan: true },
  record: { title: "记录事项", icon: "record", isOfPlan: true },
  documents: { title: "文件", icon: "documents", isOfPlan: true },
  figures: { title: "测算", icon: "figures", isOfPlan: true },
  terms: { title: "计划条款", icon: "terms", isOfPlan: true },
} satisfies Record<string, { title: string; icon: IconName; isOfPlan: boolean }>;

export interface Screen {
  /** What `show` takes. */
  id: string;
  section: keyof typeof SECTIONS;
  title: string;
  View: ComponentType;
  /** Reached from another screen, and so given no tab. */
  isUnlisted?: boolean;
  /** It has a day of its own or needs none, so the toolbar's 截至日 does not bear on it. */
  ignoresAsOf?: boolean;
}

export const START: Screen = { id: "start", section: "home", title: "首页", View: HomeView, ignoresAsOf: true };

export const SCREENS: readonly Screen[] = [
  START,
  { id: "new", section: "home", title: "新建计划", View: StartView, ignoresAsOf: true, isUnlisted: true },

  { id: "people", section: "people", title: "人员", View: PeopleView, ignoresAsOf: true },
  { id: "person", section: "people", title: "个人", View: PersonPage, ignoresAsOf: true, isUnlisted: true },

  { id: "wizard", section: "home", title: "新建计划", View: WizardView, ignoresAsOf: true, isUnlisted: true },

  { id: "review", section: "tools", title: "审阅草案", View: ReviewView, ignoresAsOf: true },
  { id: "compare", section: "tools", title: "比较版本", View: ComparisonView },
  { id: "report", section: "tools", title: "定期报告", View: ReportView, ignoresAsOf: true },
  { id: "calendar", section: "tools", title: "日历文件", View: CalendarView, ignoresAsOf: true },
  { id: "templates", section: "tools", title: "模板与字体", View: HouseStyleView, ignoresAsOf: true },

  { id: "overview", section: "overview", title: "概览", View: OverviewView },

  { id: "record", section: "record", title: "记一件事", View: RecordView },
  {
    id: "step-papers",
    section: "record",
    title: "本次文件",
    View: StepPapersView,
    ignoresAsOf: true,
    isUnlisted: true,
  },

  { id: "documents", section: "documents", title: "预览与下载", View: DocumentsView },

  { id: "timetable", section: "figures", title: "日程", View: TimetableView },
  { id: "cost", section: "figures", title: "股份支付费用", View: CostView },
  { id: "ledger", section: "figures", title: "权益台账", View: LedgerView },

  ...FORM_TABS.map(
    ({ id, title, isRecord }): Screen => ({ id, section: isRecord ? "record" : "terms", title, View: FormTabView }),
  ),
];
