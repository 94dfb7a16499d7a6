# The variables of release 1.0, under the templates that have them. Every template has those of `plan`.
# A bare name can be printed, [] marks a list, and ? anything else. Never take one away.
plan:
  this: boardMeeting? dates? terms? instruments[] company? body? plan? limits? confirmed? people? awards[] totalCost? performance? leavers[] shortfall? buyback? esop? wording?
  boardMeeting: session directors related present votesFor votesAgainst abstentions
  dates: board signed meeting meetingName staffConsultation stateApproval publicityFrom publicityTo
  terms: plan holder act period wait price grantDay registration disposal name unit start nameBesideTypeTwo
  instruments.[0]: terms? isOption? isStock? isTypeTwo? isEsop? isPaidUp?
  instruments.[0].terms: plan holder name unit act period wait price grantDay registration disposal start nameBesideTypeTwo
  company: exchange registrar listingRules name shortName code capital parValue address legalRepresentative contact employees hasOwnRules? followsShanghaiGuideline? listsInShanghai? isState? followsNotice2019? followsGuideline?
  body: meeting reviewer hasSupervisors? hasCommittee? independentsOpine? solicitsProxies? barsSupervisors?
  plan: quantity ofPlan ofCapital first? reserve? title announced month termMonths isCombined? hasOptions? hasStock? hasTypeTwo? isEsop? hasSelfSetPrice? providesForDeath? holdback changeOfControl opensDayAfter? priceDecimals otherPlans[] allPlans?
  plan.first: quantity ofPlan ofCapital
  plan.reserve: quantity ofPlan ofCapital
  plan.otherPlans.[0]: title quantity
  plan.allPlans: quantity ofCapital
  limits: blackout? total person purchaseMonths reserve grantDays reserveMonths publicityDays listReviewDays coolingOffMonths clawsBack? defersAfterSale? barsMajorHolders? grantValue
  limits.blackout: annual quarterly forecast afterEvent
  confirmed: company? grantees? noAssistance? totalCap? personCap? priceFloor? boardVote?
  people: count ofEmployees categories[] hasOfficers? directors[] majorHolders[] foreigners[] aboveCap[] others[] allNamed?
  people.foreigners.[0]: name nationality
  people.others.[0]: name title
  awards.[0]: terms? isOption? isStock? isTypeTwo? isEsop? isPaidUp? instruments[] size? price sources[] fromIssue? fromBuyback? fromMarket? fromRegistration? allocation? schedules[] pricing? cost?
  awards.[0].terms: plan holder name unit act period wait price grantDay registration disposal start nameBesideTypeTwo
  awards.[0].instruments.[0]: terms? isOption? isStock? isTypeTwo? isEsop? isPaidUp?
  awards.[0].instruments.[0].terms: plan holder name unit act period wait price grantDay registration disposal start nameBesideTypeTwo
  awards.[0].size: first? reserve? quantity ofPlan ofCapital
  awards.[0].size.first: quantity ofPlan ofCapital
  awards.[0].size.reserve: quantity ofPlan ofCapital
  awards.[0].allocation: rows[] isComplete? showsNationality? first? reserve? total? insiders? outsiders?
  awards.[0].allocation.rows.[0]: quantity ofPlan ofCapital units name title nationality group people className
  awards.[0].allocation.first: quantity ofPlan ofCapital units people
  awards.[0].allocation.reserve: quantity ofPlan ofCapital units
  awards.[0].allocation.total: quantity ofPlan ofCapital units money
  awards.[0].allocation.insiders: quantity ofPlan ofCapital units people posts[]
  awards.[0].allocation.outsiders: quantity ofPlan ofCapital units people posts[]
  awards.[0].schedules.[0]: parts[] tranches[] count isGraded? isCompound?
  awards.[0].schedules.[0].parts.[0]: name grantedBy grantedAfter
  awards.[0].schedules.[0].tranches.[0]: ordinal from to share year condition?
  awards.[0].schedules.[0].tranches.[0].condition: form parts[] weight subject? floors[] value tiers[] trigger triggerPayout
  awards.[0].schedules.[0].tranches.[0].condition.parts.[0]: form parts[] weight subject? floors[] value tiers[] trigger triggerPayout
  awards.[0].schedules.[0].tranches.[0].condition.parts.[0].subject: year metric growthOver cagrOver sumFrom
  awards.[0].schedules.[0].tranches.[0].condition.parts.[0].floors.[0]: value percentile
  awards.[0].schedules.[0].tranches.[0].condition.parts.[0].tiers.[0]: atLeast payout
  awards.[0].schedules.[0].tranches.[0].condition.subject: year metric growthOver cagrOver sumFrom
  awards.[0].schedules.[0].tranches.[0].condition.floors.[0]: value percentile
  awards.[0].schedules.[0].tranches.[0].condition.tiers.[0]: atLeast payout
  awards.[0].pricing: ratio isFullPrice? averages[] absentAverage isSelfSet? selfSetReason adviser comparisons[] ownPrices[] reserveAtGrant?
  awards.[0].pricing.averages.[0]: days average floor
  awards.[0].pricing.comparisons.[0]: days average share
  awards.[0].pricing.ownPrices.[0]: part price
  awards.[0].pricing.reserveAtGrant: ratio isFullPrice?
  awards.[0].cost: total years[] estimates[]
  awards.[0].cost.years.[0]: year amount
  awards.[0].cost.estimates.[0]: part quantity date firstMonth monthsInFirstYear spot price years[] volatility[] rate[] dividendYield[] unitValues[]
  totalCost: total years[]
  totalCost.years.[0]: year amount
  performance: hasTargets? years[] metrics[] notes[] isGraded? hasGrowth? hasCompoundGrowth? usesIndustry? usesPeers? peers[] ratings[] byScore? lowestScore hasUnits? grantTarget?
  performance.notes.[0]: name note
  performance.ratings.[0]: name from below payout
  performance.grantTarget: form parts[] weight subject? floors[] value tiers[] trigger triggerPayout
  performance.grantTarget.parts.[0]: form parts[] weight subject? floors[] value tiers[] trigger triggerPayout
  performance.grantTarget.parts.[0].subject: year metric growthOver cagrOver sumFrom
  performance.grantTarget.parts.[0].floors.[0]: value percentile
  performance.grantTarget.parts.[0].tiers.[0]: atLeast payout
  performance.grantTarget.subject: year metric growthOver cagrOver sumFrom
  performance.grantTarget.floors.[0]: value percentile
  performance.grantTarget.tiers.[0]: atLeast payout
  leavers.[0]: unvested keepsEarned? graceMonths rule reasons[] includesBarredPost? hasSeveralReasons?
  shortfall: company individual disqualified
  buyback: usesMarket? rates[] interestFromGrant? interestStart
  buyback.rates.[0]: fromYears underYears rate
  esop: unitPrice committeeSize noticeDays majority specialMajority proposalShare funding manager isSelfManaged? waivesVoting? votingIsSet?
  wording: custom? adviser agreementPrefix arbitration buyback companyProfile foreignRationale lawFirm majorHolderRationale paymentAccount peerRationale priceRationale purpose stateAuthority targetRationale valuationBasis
compliance-report:
  this: report?
  report: asOf counts[] fails? problems[] waived[] missing[] pending[] passed[] sources[] counsel[] milestones[] hasChart? timetableNotes[] hasProvisionalDates?
  report.counts.[0]: verdict count
  report.problems.[0]: rule title verdict message source waivedVerdict
  report.waived.[0]: rule title verdict message source waivedVerdict
  report.missing.[0]: rule title verdict message source waivedVerdict
  report.pending.[0]: rule title verdict message source waivedVerdict
  report.passed.[0]: rule title verdict message source waivedVerdict
  report.sources.[0]: title short
  report.counsel.[0]: title question source
  report.milestones.[0]: date label
agreement subscription grant-notice:
  this: isOption? isStock? isTypeTwo? isEsop? isPaidUp? size? price sources[] fromIssue? fromBuyback? fromMarket? fromRegistration? allocation? schedules[] pricing? cost? history[] grant? holder? allotment?
  allotment: number quantity tranches[] amount amountInWords units
  allotment.tranches.[0]: ordinal from to share year opens closes isProvisional? quantity
agreement subscription grant-notice grant-announcement adjustment-notice adjustment-announcement assessment-notice conditions-announcement exercise-form exercise-notice departure-notice forfeiture-notice repurchase-announcement cancellation-announcement meeting-notice meeting-resolution:
  size: first? reserve? quantity ofPlan ofCapital
  size.first: quantity ofPlan ofCapital
  size.reserve: quantity ofPlan ofCapital
  allocation: rows[] isComplete? showsNationality? first? reserve? total? insiders? outsiders?
  allocation.rows.[0]: quantity ofPlan ofCapital units name title nationality group people className
  allocation.first: quantity ofPlan ofCapital units people
  allocation.reserve: quantity ofPlan ofCapital units
  allocation.total: quantity ofPlan ofCapital units money
  allocation.insiders: quantity ofPlan ofCapital units people posts[]
  allocation.outsiders: quantity ofPlan ofCapital units people posts[]
  schedules.[0]: parts[] tranches[] count isGraded? isCompound?
  schedules.[0].parts.[0]: name grantedBy grantedAfter
  schedules.[0].tranches.[0]: ordinal from to share year condition?
  schedules.[0].tranches.[0].condition: form parts[] weight subject? floors[] value tiers[] trigger triggerPayout
  schedules.[0].tranches.[0].condition.parts.[0]: form parts[] weight subject? floors[] value tiers[] trigger triggerPayout
  schedules.[0].tranches.[0].condition.parts.[0].subject: year metric growthOver cagrOver sumFrom
  schedules.[0].tranches.[0].condition.parts.[0].floors.[0]: value percentile
  schedules.[0].tranches.[0].condition.parts.[0].tiers.[0]: atLeast payout
  schedules.[0].tranches.[0].condition.subject: year metric growthOver cagrOver sumFrom
  schedules.[0].tranches.[0].condition.floors.[0]: value percentile
  schedules.[0].tranches.[0].condition.tiers.[0]: atLeast payout
  pricing: ratio isFullPrice? averages[] absentAverage isSelfSet? selfSetReason adviser comparisons[] ownPrices[] reserveAtGrant?
  pricing.averages.[0]: days average floor
  pricing.comparisons.[0]: days average share
  pricing.ownPrices.[0]: part price
  pricing.reserveAtGrant: ratio isFullPrice?
  cost: total years[] estimates[]
  cost.years.[0]: year amount
  cost.estimates.[0]: part quantity date firstMonth monthsInFirstYear spot price years[] volatility[] rate[] dividendYield[] unitValues[]
  history.[0]: kind part on from to
agreement subscription grant-notice grant-announcement:
  grant: count isGraded? isCompound? tranches[] part isReserve? date registered signBy payBy price isAdjusted? hasDates? hasProvisionalDates?
  grant.tranches.[0]: ordinal from to share year condition? opens closes isProvisional?
  grant.tranches.[0].condition: form parts[] weight subject? floors[] value tiers[] trigger triggerPayout
  grant.tranches.[0].condition.parts.[0]: form parts[] weight subject? floors[] value tiers[] trigger triggerPayout
  grant.tranches.[0].condition.parts.[0].subject: year metric growthOver cagrOver sumFrom
  grant.tranches.[0].condition.parts.[0].floors.[0]: value percentile
  grant.tranches.[0].condition.parts.[0].tiers.[0]: atLeast payout
  grant.tranches.[0].condition.subject: year metric growthOver cagrOver sumFrom
  grant.tranches.[0].condition.floors.[0]: value percentile
  grant.tranches.[0].condition.tiers.[0]: atLeast payout
agreement subscription grant-notice adjustment-notice assessment-notice exercise-form exercise-notice departure-notice forfeiture-notice meeting-notice:
  holder: id name title idNumber isOfficer?
grant-announcement:
  this: isOption? isStock? isTypeTwo? isEsop? isPaidUp? size? price sources[] fromIssue? fromBuyback? fromMarket? fromRegistration? allocation? schedules[] pricing? cost? history[] grant? granted?
  granted: quantity ofGrant people officers[] rest? differs? announcedQuantity expense?
  granted.officers.[0]: quantity ofGrant name title
  granted.rest: quantity ofGrant people
  granted.expense: total years[]
  granted.expense.years.[0]: year amount
adjustment-notice:
  this: isOption? isStock? isTypeTwo? isEsop? isPaidUp? size? price sources[] fromIssue? fromBuyback? fromMarket? fromRegistration? allocation? schedules[] pricing? cost? history[] date signed holder? action? lines[]
adjustment-notice adjustment-announcement:
  action: type cash cashSpread bonus ratio? price? close?
  lines.[0]: part quantityBefore quantityAfter quantitySum priceBefore priceAfter priceSum isSummed?
adjustment-announcement:
  this: isOption? isStock? isTypeTwo? isEsop? isPaidUp? size? price sources[] fromIssue? fromBuyback? fromMarket? fromRegistration? allocation? schedules[] pricing? cost? history[] date signed action? lines[]
assessment-notice exercise-form:
  this: isOption? isStock? isTypeTwo? isEsop? isPaidUp? size? price sources[] fromIssue? fromBuyback? fromMarket? fromRegistration? allocation? schedules[] pricing? cost? history[] date signed holder? year lines[]
  lines.[0]: ordinal from to share year condition? opens closes isProvisional? part outcome? currentPrice planned unitPayout rating individualPayout vested hasVested? lost lostByCompany lostByIndividual
assessment-notice conditions-announcement exercise-form:
  lines.[0].condition: form parts[] weight subject? floors[] value tiers[] trigger triggerPayout
  lines.[0].condition.parts.[0]: form parts[] weight subject? floors[] value tiers[] trigger triggerPayout
  lines.[0].condition.parts.[0].subject: year metric growthOver cagrOver sumFrom
  lines.[0].condition.parts.[0].floors.[0]: value percentile
  lines.[0].condition.parts.[0].tiers.[0]: atLeast payout
  lines.[0].condition.subject: year metric growthOver cagrOver sumFrom
  lines.[0].condition.floors.[0]: value percentile
  lines.[0].condition.tiers.[0]: atLeast payout
  lines.[0].outcome: payout isMet? isPartial? tests[]
  lines.[0].outcome.tests.[0]: condition? measured benchmark isMet? payout
  lines.[0].outcome.tests.[0].condition: form parts[] weight subject? floors[] value tiers[] trigger triggerPayout
  lines.[0].outcome.tests.[0].condition.subject: year metric growthOver cagrOver sumFrom
  lines.[0].outcome.tests.[0].condition.floors.[0]: value percentile
  lines.[0].outcome.tests.[0].condition.tiers.[0]: atLeast payout
conditions-announcement:
  this: isOption? isStock? isTypeTwo? isEsop? isPaidUp? size? price sources[] fromIssue? fromBuyback? fromMarket? fromRegistration? allocation? schedules[] pricing? cost? history[] date signed year lines[]
  lines.[0]: ordinal from to share year condition? opens closes isProvisional? part outcome? currentPrice total? qualified officers[] rest? allNamed?
  lines.[0].total: people planned vested lost
  lines.[0].officers.[0]: people planned vested lost name title
  lines.[0].rest: people planned vested lost
exercise-notice:
  this: isOption? isStock? isTypeTwo? isEsop? isPaidUp? size? price sources[] fromIssue? fromBuyback? fromMarket? fromRegistration? allocation? schedules[] pricing? cost? history[] date signed holder? lines[]
  lines.[0]: part quantity price amount close tax?
  lines.[0].tax: working income yearIncome rate quickDeduction due isProvisional?
departure-notice:
  this: isOption? isStock? isTypeTwo? isEsop? isPaidUp? size? price sources[] fromIssue? fromBuyback? fromMarket? fromRegistration? allocation? schedules[] pricing? cost? history[] date signed holder? reason isDeath? isDecided? treatment? lastDay
  treatment: unvested keepsEarned? graceMonths rule
forfeiture-notice:
  this: isOption? isStock? isTypeTwo? isEsop? isPaidUp? size? price sources[] fromIssue? fromBuyback? fromMarket? fromRegistration? allocation? schedules[] pricing? cost? history[] date signed holder? bought? lost?
forfeiture-notice repurchase-announcement:
  bought: quantity people lines[] amount amountInWords countsTwice? isResolvedPrice? sale?
  bought.lines.[0]: quantity people part cause rule base interest? market rulePrice price amount
  bought.lines.[0].interest: from days rate
  bought.sale: price proceeds surplus
forfeiture-notice cancellation-announcement:
  lost: quantity people lines[]
  lost.lines.[0]: quantity people part cause rule awaitsBuyback?
repurchase-announcement:
  this: isOption? isStock? isTypeTwo? isEsop? isPaidUp? size? price sources[] fromIssue? fromBuyback? fromMarket? fromRegistration? allocation? schedules[] pricing? cost? history[] date signed bought? lost?
cancellation-announcement:
  this: isOption? isStock? isTypeTwo? isEsop? isPaidUp? size? price sources[] fromIssue? fromBuyback? fromMarket? fromRegistration? allocation? schedules[] pricing? cost? history[] date signed termination? lost? allNamed?
  termination: reason
meeting-notice:
  this: isOption? isStock? isTypeTwo? isEsop? isPaidUp? size? price sources[] fromIssue? fromBuyback? fromMarket? fromRegistration? allocation? schedules[] pricing? cost? history[] date signed holder? meeting? units
meeting-notice meeting-resolution:
  meeting: time place method convener chair proposer materials contact noticeDate isUrgent? attendees present ofAllUnits motions[]
  meeting.motions.[0]: title isSpecial? passed? inFavour? against? abstaining?
  meeting.motions.[0].inFavour: units share
  meeting.motions.[0].against: units share
  meeting.motions.[0].abstaining: units share
meeting-resolution:
  this: isOption? isStock? isTypeTwo? isEsop? isPaidUp? size? price sources[] fromIssue? fromBuyback? fromMarket? fromRegistration? allocation? schedules[] pricing? cost? history[] date signed meeting?
