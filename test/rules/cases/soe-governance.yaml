plan: yueyang-restricted
base:
  {
    declarations:
      { outsideDirectorMajority: true, committeeAllOutside: true, cleanRecord: true, noOtherListedPlan: true },
  }
pass:
  all declared: {}
warn:
  too few outside directors: { declarations.outsideDirectorMajority: false }
missing:
  one not declared: { declarations.cleanRecord: null }
