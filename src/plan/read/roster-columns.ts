import type { ColumnSpec, ColumnSpecs } from "../../formats/tables/header.ts";
import type { Holder, Role } from "../model.ts";

export type RosterField = Exclude<keyof Holder, "path">;

const headers = (list: string): string[] => list.split(" ");

export const ID_COLUMN: ColumnSpec = {
  required: true,
  headers: headers(
    "工号 员工编号 员工工号 人员编号 职工编号 员工号 职工号 员工编码 人员编码 员工id employeeid employeeno employeenumber staffid staffno holderid id 编号",
  ),
};

export const NAME_COLUMN: ColumnSpec = {
  headers: headers(
    "姓名 员工姓名 激励对象姓名 持有人姓名 激励对象 持有人 名字 name fullname employeename holder grantee",
  ),
};

/** Headers are written in lower case, without spaces or anything in brackets. */
export const ROSTER_COLUMNS: ColumnSpecs<RosterField> = {
  id: ID_COLUMN,
  name: { ...NAME_COLUMN, required: true },
  title: {
    headers: headers("职务 职位 岗位 现任职务 担任职务 岗位名称 title jobtitle position"),
    pattern: /^(?:现任?|所任|担任|在?公司(?:担任|任)?)?的?(?:职务|职位|岗位)(?:名称|[/及、](?:职务|职位|岗位))?$/,
  },
  role: { headers: headers("身份 人员身份 角色 role") },
  group: { headers: headers("类别 人员类别 激励对象类别 分组 组别 group category") },
  quantity: {
    required: true,
    headers: headers("获授数量 授予数量 获授股数 授予股数 认购股数 数量 股数 份数 quantity shares options qty"),
    pattern:
      /^(?:本次)?拟?(?:获授|授予|认购|持有)的?(?:第[一二]类)?(?:限制性股票|股票期权|期权|权益|股票|股份)?(?:数量|股数|份数)(?:上限)?$/,
  },
  unit: { headers: headers("考核单元 业务单元 所属单元 unit businessunit") },
  idNumber: { headers: headers("身份证号 身份证号码 身份证件号码 证件号码 证件号 身份证 idnumber idcard") },
  securitiesAccount: {
    headers: headers("证券账户 证券账户号码 证券账户号 证券账号 股东账户 股东账号 股东代码 a股账户 securitiesaccount"),
  },
  nationality: { headers: headers("国籍 国籍/地区 nationality") },
  majorHolder: {
    headers: headers("大股东 是否大股东 大股东或其近亲属 主要股东 是否主要股东 持股5%以上 majorholder"),
    pattern: /^(?:是否[为是]?)?(?:持股)?5%以上的?(?:股东|$)|^是否[为是]?(?:大股东|主要股东|实际控制人)/,
  },
  priorShares: { headers: headers("其他计划已获授数量 已获授数量 此前获授数量 前期获授数量 priorshares") },
  pay: { headers: headers("同期薪酬 薪酬 薪酬总额 pay") },
  lastSale: { headers: headers("最近一次减持日 最近减持日 最近减持日期 最后减持日 减持日期 lastsale") },
};

/** What HR writes for a role, beside the schema's own names. */
export const ROLE_SYNONYMS: Readonly<Record<string, Role>> = Object.assign(Object.create(null), {
  高管: "officer",
  核心技术人员: "core",
  核心业务人员: "core",
  核心骨干: "core",
  核心人员: "core",
  普通员工: "employee",
  其他员工: "employee",
  独董: "independent-director",
  "董事、高级管理人员": "director",
  董事兼高管: "director",
});
