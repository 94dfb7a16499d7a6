base: { company.board: bse }
pass:
  explained: { wording.priceRationale: 参考同行业公司确定。 }
missing:
  not explained: {}
