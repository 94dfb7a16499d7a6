const RECORDS =
  /^(?:\$schema|company|declarations|otherPlans|dates|boardMeeting|records|meeting|disclosures|calendar|events|done|waivers|performance\.results|plan\.firstPlan|wording\.(?:boardStatement|lawFirm|adviser|paymentAccount|agreementPrefix|companyProfile|buyback))\b|\.(?:granted|registered|registrationClose|source|treasuryCost|signBy|payBy|lapsed|estimate|valuation|idNumber|securitiesAccount|lastSale|pay|priorShares)\b/;

/** Whether a field, by its written path, records what has happened or the company's circumstances, and so is no term. */
export function isRecordField(written: string): boolean {
  return RECORDS.test(written);
}
