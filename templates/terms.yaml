# 随激励工具、板块或原因而变的用语。自定义时只需保留要改的几行。
instruments:
  option:
    plan: 本激励计划
    holder: 激励对象
    name: 股票期权
    unit: 份
    act: 行权
    period: 行权期
    wait: 等待期
    price: 行权价格
    grantDay: 授权日
    registration: 授予登记完成之日
    disposal: 注销
  restricted-stock:
    plan: 本激励计划
    holder: 激励对象
    name: 限制性股票
    nameBesideTypeTwo: 第一类限制性股票
    unit: 股
    act: 解除限售
    period: 解除限售期
    wait: 限售期
    price: 授予价格
    grantDay: 授予日
    registration: 授予登记完成之日
    disposal: 回购注销
  restricted-stock-2:
    plan: 本激励计划
    holder: 激励对象
    name: 第二类限制性股票
    unit: 股
    act: 归属
    period: 归属期
    wait: 等待期
    price: 授予价格
    grantDay: 授予日
    registration: 授予登记完成之日
    disposal: 作废失效
  esop:
    plan: 本员工持股计划
    holder: 持有人
    name: 标的股票
    unit: 股
    act: 解锁
    period: 解锁期
    wait: 锁定期
    price: 购买价格
    grantDay: 份额授予之日
    registration: 最后一笔标的股票过户的公告之日
    disposal: 收回
  # 同时使用多种激励工具时，共用条款的说法。其余用语并列各工具的说法，如“行权/解除限售”。
  combined:
    name: 权益
    unit: 股
  # 草案按激励工具分章时，其余各章的说法。
  sharedClauses:
    act: 行使
    period: 行使期
boards:
  sse-main:
    {
      exchange: 上海证券交易所,
      registrar: 中国证券登记结算有限责任公司上海分公司,
      listingRules: 上海证券交易所股票上市规则,
    }
  star:
    {
      exchange: 上海证券交易所,
      registrar: 中国证券登记结算有限责任公司上海分公司,
      listingRules: 上海证券交易所科创板股票上市规则,
    }
  szse-main:
    {
      exchange: 深圳证券交易所,
      registrar: 中国证券登记结算有限责任公司深圳分公司,
      listingRules: 深圳证券交易所股票上市规则,
    }
  chinext:
    {
      exchange: 深圳证券交易所,
      registrar: 中国证券登记结算有限责任公司深圳分公司,
      listingRules: 深圳证券交易所创业板股票上市规则,
    }
  bse:
    {
      exchange: 北京证券交易所,
      registrar: 中国证券登记结算有限责任公司北京分公司,
      listingRules: 北京证券交易所股票上市规则,
    }
# 交易所关于股权激励的业务指南，列入制定依据。
guides:
  star: 科创板上市公司自律监管指南第4号——股权激励信息披露
  szse-main: 深圳证券交易所上市公司自律监管指南第1号——业务办理
  chinext: 深圳证券交易所创业板上市公司自律监管指南第1号——业务办理
  bse: 北京证券交易所上市公司持续监管指引第3号——股权激励和员工持股计划
esopGuides:
  star: 上海证券交易所科创板上市公司自律监管指引第1号——规范运作
  szse-main: 深圳证券交易所上市公司自律监管指引第1号——主板上市公司规范运作
  chinext: 深圳证券交易所上市公司自律监管指引第2号——创业板上市公司规范运作
  bse: 北京证券交易所上市公司持续监管指引第3号——股权激励和员工持股计划
reviewers:
  supervisors: 监事会
  committee: 薪酬与考核委员会
  independent-directors: 独立董事专门会议
sources:
  issue: 公司定向发行的A股普通股股票
  buyback: 公司回购的本公司A股普通股股票
  market: 通过二级市场购买的公司A股普通股股票
  placement: 认购公司向特定对象发行的A股普通股股票
  gift: 股东自愿赠与的公司A股普通股股票
roles:
  director: 董事
  officer: 高级管理人员
  core: 核心员工
  employee: 其他员工
  supervisor: 监事
  independent-director: 独立董事
  outside-director: 外部董事
# 各项均接在“激励对象”或“持有人”之后成句。
reasons:
  resignation: 主动辞职
  contract-end: 在劳动合同或聘用协议期满时因本人原因不再续约
  not-renewed: 在劳动合同或聘用协议期满时因公司原因未能续约
  mutual: 与公司协商一致解除劳动关系或聘用关系
  layoff: 因公司裁员而离职
  dismissal: 因不能胜任工作等个人原因被解除劳动关系或聘用关系
  misconduct: 因违法违纪、泄露秘密或失职渎职而损害公司利益或声誉
  retirement: 退休且不再在公司任职
  rehired: 退休后由公司返聘
  work-injury: 因工丧失劳动能力而离职
  other-incapacity: 非因工丧失劳动能力而离职
  death-on-duty: 因执行职务而身故
  other-death: 非因执行职务而身故
  ineligible-post: 改任依法不得参与本计划的职务
  disqualified: 出现法律法规规定的不得参与本计划的情形
  transfer: 因组织安排调离公司
  subsidiary-sold: 所在子公司不再受公司控制而本人继续在该子公司任职
  demotion: 被降职或免职
  failed-appraisal: 被评定为个人层面考核不合格
causes:
  company: 未通过公司层面业绩考核
  individual: 未通过个人层面考核
  expiry: 规定期间届满而未行使
  decline: 自愿放弃认购
  termination: 计划终止实施
  cancellation: 董事会决定取消该期
