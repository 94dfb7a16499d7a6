# yaml-language-server: $schema=../schemas/plan.schema.json
# An invented company with round figures, for testing each limit at its edge. Every rule passes as it stands.
format: 1
company:
  name: 示例科技股份有限公司
  shortName: 示例科技
  code: 609999
  board: sse-main
  ownership: private
  shareCapital: 1亿
  parValue: 1.00
plan:
  title: 2025 年限制性股票激励计划
  announced: 2025-06-11
  termMonths: 60
  averages: { 1: 16.10, 20: 15.00, 60: 17.00, 120: 18.00 }
declarations:
  auditOpinion: unqualified
  internalControlOpinion: unqualified
  dividendDefault: false
  financialAssistance: false
  granteesEligible: true
otherPlans: []
awards:
  - id: main
    instrument: restricted-stock
    sources: [issue]
    price: 8.05
    pricing: { window: 20 }
    grants:
      - id: first
        quantity: 160万
        granted: 2025-07-10
        registered: 2025-07-25
        allocation:
          - { id: E1, name: 员工甲, title: 董事、总经理, role: director, quantity: 100万 }
          - { id: E2, name: 员工乙, title: 财务总监, role: officer, quantity: 40万 }
          - { id: E3, name: 员工丙, title: 研发经理, role: core, quantity: 20万 }
        tranches:
          - { from: 12, to: 24, share: 30%, year: 2025 }
          - { from: 24, to: 36, share: 30%, year: 2026 }
          - { from: 36, to: 48, share: 40%, year: 2027 }
        estimate: { date: 2025-07-10, spot: 16.20 }
      - id: reserve
        reserve: true
        quantity: 40万
        tranches:
          - { from: 12, to: 24, share: 50%, year: 2026 }
          - { from: 24, to: 36, share: 50%, year: 2027 }
performance:
  metrics:
    revenue: { name: 营业收入, unit: 元 }
  targets:
    2025: { metric: revenue, growthOver: 2024, tiers: [{ atLeast: 20%, payout: 100% }, { atLeast: 10%, payout: 80% }] }
    2026: { metric: revenue, growthOver: 2024, trigger: 30%, target: 40% }
    2027: { metric: revenue, growthOver: 2024, atLeast: 60% }
  ratings:
    - { grade: A, payout: 100% }
    - { grade: B, payout: 80% }
    - { grade: C, payout: 0% }
shortfall: { company: grant-plus-interest, individual: grant }
leavers:
  resignation: { unvested: forfeit, price: grant }
  layoff: { unvested: forfeit, price: grant-plus-interest, graceMonths: 6 }
  work-injury: { unvested: continue-unrated }
  disqualified: { unvested: forfeit, price: grant }
dates:
  board: 2025-06-10
  publicity: { from: 2025-06-12, to: 2025-06-23 }
  listReview: 2025-06-24
  meeting: 2025-06-30
meeting: { votesFor: 4000万, votesPresent: 6000万 }
disclosures:
  - { type: half-year, date: 2025-08-20 }
  - { type: quarterly, date: 2025-10-28 }
