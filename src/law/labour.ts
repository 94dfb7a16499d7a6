import { law, since } from "./provision.ts";
import { labourContractLaw } from "./sources.ts";

export const NON_COMPETE_MONTHS = law(
  "离职后竞业限制的最长月数",
  "Longest non-compete after leaving, in months",
  since("2008-01-01", 24, labourContractLaw()),
);
